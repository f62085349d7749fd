package org.auscult.corpus.annotation;

import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.TextFile;

/** Reads one format. List a new one in {@link AnnotationFiles}. */
interface AnnotationReader {

    boolean recognises(TextFile file);

    Annotation read(TextFile file, RegionCheck check) throws MalformedFileException;
}
