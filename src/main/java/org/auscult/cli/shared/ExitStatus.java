package org.auscult.cli.shared;

/** The exit statuses beside picocli's own 0 for success and 2 for a wrong call. */
public final class ExitStatus {

    /** An input was refused. */
    public static final int REFUSED = 1;

    private ExitStatus() {}
}
