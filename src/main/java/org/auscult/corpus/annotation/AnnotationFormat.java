package org.auscult.corpus.annotation;

import org.auscult.base.Slugs;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.TextFile;

/** The formats of label files that Auscult both reads and writes. {@link AnnotationFiles} reads more. */
public enum AnnotationFormat {
    SPRSOUND(new SprSoundJson()),
    TEXTGRID(new TextGrid()),
    RAVEN(new RavenTable()),
    ICBHI(new IcbhiCycles()),
    AUDACITY(new AudacityLabels());

    @SuppressWarnings("ImmutableEnumChecker") // Codecs hold no state.
    private final Codec codec;

    AnnotationFormat(Codec codec) {
        this.codec = codec;
    }

    /** Reads the whole file, or refuses it at its first fault. */
    public Annotation read(TextFile file) throws MalformedFileException {
        return codec.read(file);
    }

    /** Gives text to be saved as UTF-8. */
    public Export write(Annotation annotation) {
        Omissions omissions = new Omissions(annotation);
        return omissions.with(codec.write(annotation, omissions));
    }

    /** The ending that the format's own program gives a file. */
    public String extension() {
        return switch (this) {
            case SPRSOUND -> ".json";
            case TEXTGRID -> ".TextGrid";
            case RAVEN -> ".selections.txt";
            case ICBHI, AUDACITY -> ".txt";
        };
    }

    public String slug() {
        return Slugs.of(this);
    }
}
