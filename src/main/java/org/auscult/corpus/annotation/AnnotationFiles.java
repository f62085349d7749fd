package org.auscult.corpus.annotation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.TextFile;
import org.auscult.label.TimedLabel;
import org.jspecify.annotations.Nullable;

/** Reads a label file of any known format, which it tells from the content. {@link AnnotationFormat} writes five of them. */
public final class AnnotationFiles {
    /** Part of a refusal that the user can answer by giving the unit. */
    public static final String UNIT_IN_DOUBT = "the unit of its times is in doubt";

    /** Formats that name themselves come first, then those with a header, then bare rows from strictest to loosest. */
    private static final List<AnnotationReader> READERS = List.of(
            new WebVtt(),
            new ElanXml(),
            new SonicVisualiserXml(),
            new LabelStudioJson(),
            new SprSoundJson(),
            new TextGrid(),
            new TimeTable(),
            new LabelStudioTable(),
            new RavenTable(),
            new NamedRows(),
            new CirCorStates(),
            new SonicVisualiserText(),
            new PlainRows(),
            new IcbhiCycles(),
            new AudacityLabels());

    private AnnotationFiles() {}

    /**
     * Reads the whole file, or refuses it at its first fault.
     *
     * @param unitsPerSecond of times whose unit the file does not state; null for seconds, unless that is in doubt
     */
    public static Annotation read(TextFile file, @Nullable Double unitsPerSecond) throws MalformedFileException {
        return read(file, unitsPerSecond, region -> Optional.empty());
    }

    /** Also refuses the file at the first region to which there is an objection. */
    public static Annotation read(
            TextFile file, @Nullable Double unitsPerSecond, Function<TimedLabel, Optional<String>> objection)
            throws MalformedFileException {
        var regions = new Regions(unitsPerSecond);
        readerOf(file).read(file, regions);
        return regions.checked(file.place(), objection);
    }

    /** Reads a file that is known to be CirCor's, as regions called s1, systole, s2 and diastole. */
    public static Annotation readHeartbeats(TextFile file) throws MalformedFileException {
        return new CirCorStates().read(file);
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
                                                + " Raven, Praat, ELAN, Sonic Visualiser, Label Studio, WebVTT, HF_Lung, ICBHI, SPRSound or CirCor"));
    }
}
