package org.auscult.sound.decode;

/** How a file's samples become one sound. A model must get its input the way that it got it in training. */
public enum Preprocessing {

    /** The average of all channels, with any offset left in. Stored hashes of sound are of these samples. */
    NONE,

    /**
     * The one channel that best carries the sound, without its offset or drift. Sound from 15 Hz up keeps its level and
     * phase, and digital silence is exactly zero.
     */
    STANDARD,

    /** As {@link #STANDARD}, and without the hum of the mains. New models are trained on this. */
    HUM_FREE
}
