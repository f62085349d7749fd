package org.auscult.corpus.layout;

import org.auscult.corpus.folder.Folder;
import org.auscult.sound.SoundKind;

/** The layout of a public dataset. List a new one under this name in {@code META-INF/services}. */
public interface PublishedLayout extends Layout {

    /** Looks at file names only. */
    boolean recognises(Folder folder);

    /** What its recordings are of, where they have no position to tell. */
    default SoundKind kind() {
        return SoundKind.LUNG;
    }
}
