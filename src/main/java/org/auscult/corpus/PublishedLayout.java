package org.auscult.corpus;

/** The layout of a public dataset. List a new one in {@link Layouts}. */
interface PublishedLayout extends Layout {

    /** Looks at file names only. */
    boolean recognises(Folder folder);
}
