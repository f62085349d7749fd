package org.auscult.sound.decode;

/** Thrown when a file cannot be decoded. The message names the cause in words for the person who chose the file. */
public final class UnreadableAudioException extends Exception {

    private static final long serialVersionUID = 1L;

    public UnreadableAudioException(String message) {
        super(message);
    }

    public UnreadableAudioException(String message, Throwable cause) {
        super(message, cause);
    }
}
