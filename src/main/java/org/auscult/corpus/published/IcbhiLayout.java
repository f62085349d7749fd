package org.auscult.corpus.published;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Source;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.annotation.AnnotationFormat;
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.layout.PublishedLayout;
import org.auscult.corpus.text.TextFile;
import org.auscult.corpus.vocabulary.SiteNames;

/** ICBHI 2017, from the challenge or from Kaggle: {@code patient_index_site_mode_device}, each with a file of cycles. */
public final class IcbhiLayout implements PublishedLayout {

    static final String NAME = "icbhi";

    private static final Pattern FILE = Pattern.compile("(?i)(\\d+)_\\d+[a-z]\\d+_(Tc|[APL][lr])_[sm]c_([a-z0-9]+)");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Source source() {
        return new Source(
                "ICBHI 2017 Respiratory Sound Database", "Rocha et al., Physiol. Meas. 2019", "Free for research");
    }

    @Override
    public boolean recognises(Folder folder) {
        return folder.hasAudio(FILE);
    }

    @Override
    public List<LabelledRecording> read(Folder folder, Warnings warnings) throws IOException {
        IcbhiLists lists = new IcbhiLists(folder, warnings);
        List<LabelledRecording> recordings = new ArrayList<>();
        for (var file : folder.audioNamed(FILE).entrySet()) {
            MatchResult name = file.getValue();
            String diagnosis = lists.diagnosis(name.group(1));
            Optional<Path> cycles = folder.first(name.group() + ".txt");
            if (cycles.isEmpty()) {
                warnings.add("Recordings without a file of breath cycles", name.group());
            }
            Labels labels = cycles.isEmpty()
                    ? Labels.ofDiagnosis(diagnosis)
                    : LungLabels.timed(diagnosis, AnnotationFormat.ICBHI.read(TextFile.read(cycles.get())), true);
            recordings.add(new LabelledRecording(
                    file.getKey(),
                    lists.subject(name.group(1)),
                    labels,
                    SiteNames.inCell(name.group(2)).orElseThrow(),
                    name.group(3),
                    lists.side(name.group())));
        }
        return recordings;
    }
}
