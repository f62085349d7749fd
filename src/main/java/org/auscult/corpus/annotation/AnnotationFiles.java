package org.auscult.corpus.annotation;

import java.util.List;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.TextFile;

/** Reads a label file of any known format, which it tells from the content. {@link AnnotationFormat} writes five of them. */
public final class AnnotationFiles {

    /** Formats that name themselves come first, then those with a header, then bare rows from strictest to loosest. */
    private static final List<AnnotationReader> READERS = List.of(
            new WebVtt(),
            new ElanXml(),
            new SonicVisualiserXml(),
            new LabelStudioJson(),
            new SprSoundJson(),
            new TextGrid(),
            new TimeTable(),
            new RavenTable(),
            new ElanText(),
            new CirCorStates(),
            new SonicVisualiserText(),
            new PlainRows(),
            new IcbhiCycles(),
            new AudacityLabels());

    private AnnotationFiles() {}

    /** Reads the whole file, or refuses it at its first fault. */
    public static Annotation read(TextFile file) throws MalformedFileException {
        return read(file, RegionCheck.NONE);
    }

    /** Also refuses the file at the first region to which the check objects. */
    public static Annotation read(TextFile file, RegionCheck check) throws MalformedFileException {
        return readerOf(file).read(file, check);
    }

    /** Reads a file that is known to be CirCor's, as regions called s1, systole, s2 and diastole. */
    public static Annotation readHeartbeats(TextFile file) throws MalformedFileException {
        return new CirCorStates().read(file, RegionCheck.NONE);
    }

    /** Whether each region is a whole breath, whatever its label, as in ICBHI's files. */
    public static boolean holdsBreathCycles(TextFile file) throws MalformedFileException {
        return readerOf(file) instanceof IcbhiCycles;
    }

    private static AnnotationReader readerOf(TextFile file) throws MalformedFileException {
        return READERS.stream()
                .filter(reader -> reader.recognises(file))
                .findFirst()
                .orElseThrow(
                        () -> file.place()
                                .at("line", 1)
                                .fault(
                                        "this does not begin Audacity labels, a table of start, end and label, or a file of"
                                                + " Raven, Praat, ELAN, Sonic Visualiser, Label Studio, WebVTT, ICBHI, SPRSound or CirCor"));
    }
}
