package org.auscult.learn.model;

/** A file that is not a model bundle that this version can use. The message says why. */
public final class DamagedBundleException extends Exception {

    private static final long serialVersionUID = 1L;

    DamagedBundleException(String message) {
        super(message);
    }

    DamagedBundleException(String message, Throwable cause) {
        super(message, cause);
    }
}
