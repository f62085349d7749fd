package org.auscult.annotation;

import java.util.List;
import java.util.stream.Stream;
import org.auscult.annotation.label.Grade;
import org.auscult.annotation.label.LabelGroup;
import org.auscult.annotation.label.LabelVocabulary;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.RegionOrigin;
import org.auscult.annotation.label.SoundLabel;
import org.auscult.annotation.label.SoundRegion;

/** Labellings in few words. */
public final class Drawn {
    public static final LabelVocabulary VOCABULARY = new LabelVocabulary(
            Stream.of("Breath cycle", "Wheeze", "Rhonchus", "Fine crackle", "Crackle", "S1", "S2", "Murmur")
                    .map(name -> new SoundLabel(name, null, LabelGroup.OTHER, 0))
                    .toList());

    private Drawn() {}

    public static SoundRegion region(String label, double start, double end) {
        return new SoundRegion(label, start, end, RegionOrigin.PERSON, false, null);
    }

    public static Labelling good(SoundRegion... regions) {
        return new Labelling(List.of(regions), Grade.GOOD, null, "");
    }
}
