package org.auscult.learn.data;

/** Recordings that cannot train or score a model as asked. The message says why. */
public final class UnusableDataException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    public UnusableDataException(String message) {
        super(message);
    }
}
