package org.auscult.corpus;

import java.io.IOException;
import java.util.List;

/** The way that one publisher arranges recordings and labels. List a new one in {@link Corpora}. */
interface Layout {

    String name();

    Source source();

    /** Looks at file names only. */
    boolean recognises(Folder folder);

    List<LabelledRecording> read(Folder folder, Warnings warnings) throws IOException;
}
