package org.auscult.corpus.published;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Source;
import org.auscult.corpus.Subject;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.folder.Folder;
import org.auscult.corpus.layout.PublishedLayout;
import org.auscult.corpus.text.Words;
import org.auscult.corpus.vocabulary.ClassNames;
import org.auscult.corpus.vocabulary.Demographics;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/** KAUH: everything is in the name, {@code <filter>P<subject>_<diagnosis>,<sound>,<site>,<age>,<sex>}. */
public final class KauhLayout implements PublishedLayout {

    private static final Pattern FILE = Pattern.compile("(?i)[BDE]P(\\d+) *_([^,]+),([^,]*),([^,]*),([^,]*),([^,]*)");
    private static final Map<String, String> SPELLINGS =
            Map.of("n", ClassNames.HEALTHY, "bron", "bronchitis", "plueral-effusion", "pleural-effusion");

    @Override
    public String name() {
        return "kauh";
    }

    @Override
    public Source source() {
        return new Source("KAUH lung sounds", "Fraiwan et al., Data in Brief 2021", "CC BY 4.0");
    }

    @Override
    public boolean recognises(Folder folder) {
        return folder.hasAudio(FILE);
    }

    @Override
    public List<LabelledRecording> read(Folder folder, Warnings warnings) {
        List<LabelledRecording> recordings = new ArrayList<>();
        folder.audioNamed(FILE).forEach((audio, name) -> {
            Subject subject = new Subject(
                    name() + "/" + name.group(1), Demographics.age(name.group(5)), Demographics.sex(name.group(6)));
            String diagnosis = ClassNames.of(name.group(2), SPELLINGS);
            if (!diagnosis.equals(ClassNames.of(name.group(2)))) {
                warnings.add(
                        "Diagnoses that are abbreviated or misspelt",
                        name.group(2).strip() + " is read as " + diagnosis);
            }
            if (diagnosis.contains("+")) {
                warnings.add("Double diagnoses, each kept as a class of its own", diagnosis);
            }
            ChestSite site = site(name.group(4));
            if (site == null) {
                warnings.add(
                        "Chest sites that name no side or both, left unknown",
                        name.group(4).strip());
            }
            Labels labels = new Labels(diagnosis, findings(name.group(3)), List.of(), false);
            recordings.add(new LabelledRecording(audio, subject, labels, site, "Littmann3200", null));
        });
        warnings.add(
                "A subject's B, D and E files are one recording in three filter modes, so they are not independent examples.");
        return recordings;
    }

    private static Set<String> findings(String sound) {
        List<String> codes = List.of(Words.slug(sound).split("-"));
        return LungLabels.findings(codes.contains("w"), codes.contains("c") || codes.contains("crep"));
    }

    /** Anterior or posterior, then left or right, then lower, middle or upper. The last two are sometimes swapped. */
    private static @Nullable ChestSite site(String text) {
        String code = Words.slug(text).replace("-", "");
        boolean front = code.startsWith("a");
        if (code.matches("[ap](l[lmu]?|[mu]l)")) {
            return front ? ChestSite.ANTERIOR_LEFT : ChestSite.POSTERIOR_LEFT;
        }
        if (code.matches("[ap](r[lmu]?|[mu]r)")) {
            return front ? ChestSite.ANTERIOR_RIGHT : ChestSite.POSTERIOR_RIGHT;
        }
        return null;
    }
}
