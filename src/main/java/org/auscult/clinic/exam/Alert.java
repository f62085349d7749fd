package org.auscult.clinic.exam;

import java.io.Serializable;

/**
 * A danger sign, or a vital sign that is abnormal for the age. It names no diagnosis and no treatment.
 *
 * @param sign the slug of a {@link DangerSign} or a {@link VitalSign}
 */
public record Alert(String sign, Level level, String text) implements Serializable {

    /** The worst first. */
    public enum Level {
        DANGEROUS,
        ABNORMAL
    }

    public boolean isDangerous() {
        return level == Level.DANGEROUS;
    }
}
