package org.auscult.corpus.annotation;

import java.util.Optional;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.TextFile;

/** Reads one format. List a new one in {@link AnnotationFiles}. */
interface AnnotationReader {

    boolean recognises(TextFile file);

    void read(TextFile file, Regions regions) throws MalformedFileException;

    /** For a file that is known to be of this format, and in seconds. */
    default Annotation read(TextFile file) throws MalformedFileException {
        var regions = new Regions(1.0);
        read(file, regions);
        return regions.checked(file.place(), region -> Optional.empty());
    }
}
