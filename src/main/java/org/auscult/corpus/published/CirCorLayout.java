package org.auscult.corpus.published;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Source;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.annotation.AnnotationFiles;
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.layout.PublishedLayout;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.TextFile;
import org.auscult.corpus.text.Words;
import org.auscult.corpus.vocabulary.SiteNames;
import org.auscult.label.TimedLabel;
import org.auscult.sound.SoundKind;

/** CirCor DigiScope: {@code id_site} or {@code id_site_number}, each with a TSV file of the parts of its heartbeats. */
public final class CirCorLayout implements PublishedLayout {

    static final String NAME = "circor";

    private static final Pattern FILE = Pattern.compile("(?i)(\\d{1,9})_(AV|PV|TV|MV|Phc)(_\\d+)?");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public Source source() {
        return new Source("CirCor DigiScope Phonocardiogram Dataset", "Oliveira et al., IEEE JBHI 2022", "ODC-By 1.0");
    }

    @Override
    public SoundKind kind() {
        return SoundKind.HEART;
    }

    @Override
    public boolean recognises(Folder folder) {
        return folder.audioNamed(FILE).values().stream()
                .anyMatch(name -> folder.first(CirCorVisit.TABLE, name.group(1) + ".txt", name.group() + ".tsv")
                        .isPresent());
    }

    @Override
    public List<LabelledRecording> read(Folder folder, Warnings warnings) throws IOException {
        Map<String, CirCorVisit> listed = CirCorVisit.listedIn(folder);
        List<LabelledRecording> recordings = new ArrayList<>();
        for (var file : folder.audioNamed(FILE).entrySet()) {
            MatchResult name = file.getValue();
            CirCorVisit visit = listed.get(name.group(1));
            if (visit == null) {
                visit = CirCorVisit.describedIn(folder, name.group(1));
            }
            String location = Words.fold(name.group(2));
            Labels labels = visit.labelsAt(location, segments(folder, name.group(), warnings), warnings);
            recordings.add(new LabelledRecording(
                    file.getKey(),
                    visit.subject(),
                    labels,
                    SiteNames.inCell(location).orElse(null),
                    NAME,
                    null));
        }
        return recordings;
    }

    /** The published set has a broken file of segments, so a fault costs only that recording's segments. */
    private static List<TimedLabel> segments(Folder folder, String recording, Warnings warnings) throws IOException {
        Optional<Path> file = folder.first(recording + ".tsv");
        if (file.isEmpty()) {
            warnings.add("Recordings without a TSV file of heartbeats", recording);
            return List.of();
        }
        try {
            return TimedLabel.inSequence(
                    AnnotationFiles.readHeartbeats(TextFile.read(file.get())).regions());
        } catch (MalformedFileException e) {
            warnings.add(
                    "Files of heartbeats that could not be read, and were ignored", String.valueOf(e.getMessage()));
            return List.of();
        }
    }
}
