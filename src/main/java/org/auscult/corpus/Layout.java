package org.auscult.corpus;

import java.io.IOException;
import java.util.List;

/** A way of arranging recordings and their labels. */
interface Layout {

    String name();

    Source source();

    List<LabelledRecording> read(Folder folder, Warnings warnings) throws IOException;
}
