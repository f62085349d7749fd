package org.auscult.cli.server;

/** A failure to start that the operator can correct. The message names the cause. */
public final class LaunchException extends Exception {

    private static final long serialVersionUID = 1L;

    LaunchException(String message) {
        super(message);
    }

    LaunchException(String message, Throwable cause) {
        super(message, cause);
    }

    /** In the words of the driver or of Flyway, less the password that they may quote. */
    public static LaunchException unusableDatabase(Exception cause) {
        String words = String.valueOf(cause.getMessage()).replaceAll("password=[^&\\s)]*", "password=...");
        return new LaunchException(
                "The database cannot be used: "
                        + words.strip().lines().findFirst().orElse(""),
                cause);
    }
}
