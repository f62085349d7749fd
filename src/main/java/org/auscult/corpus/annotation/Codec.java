package org.auscult.corpus.annotation;

/** Reads and writes one format. */
interface Codec extends AnnotationReader {

    String write(Annotation annotation, Omissions omissions);
}
