package org.auscult.corpus.layout;

import java.io.IOException;
import java.util.List;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Source;
import org.auscult.corpus.Warnings;
import org.auscult.corpus.folder.Folder;

/** Reads one way of arranging recordings and their labels in a folder. */
public interface Layout {

    String name();

    Source source();

    List<LabelledRecording> read(Folder folder, Warnings warnings) throws IOException;
}
