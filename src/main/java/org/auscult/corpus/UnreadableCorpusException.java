package org.auscult.corpus;

/** A folder or label file that cannot be read. The message names the file, the line and the cause. */
public final class UnreadableCorpusException extends Exception {

    private static final long serialVersionUID = 1L;

    public UnreadableCorpusException(String message) {
        super(message);
    }

    public UnreadableCorpusException(String message, Throwable cause) {
        super(message, cause);
    }
}
