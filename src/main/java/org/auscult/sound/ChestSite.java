package org.auscult.sound;

import java.util.Arrays;
import java.util.Optional;
import org.auscult.base.Slugs;

/** The position on the body where a recording was taken. Left and right are the patient's. */
public enum ChestSite {
    TRACHEA(SoundKind.LUNG),
    ANTERIOR_LEFT(SoundKind.LUNG),
    ANTERIOR_RIGHT(SoundKind.LUNG),
    LATERAL_LEFT(SoundKind.LUNG),
    LATERAL_RIGHT(SoundKind.LUNG),
    POSTERIOR_LEFT(SoundKind.LUNG),
    POSTERIOR_RIGHT(SoundKind.LUNG),
    AORTIC(SoundKind.HEART),
    PULMONIC(SoundKind.HEART),
    TRICUSPID(SoundKind.HEART),
    MITRAL(SoundKind.HEART),
    COUGH(SoundKind.COUGH),
    BREATH(SoundKind.COUGH),
    SPEECH(SoundKind.COUGH);

    private final SoundKind kind;

    ChestSite(SoundKind kind) {
        this.kind = kind;
    }

    public static Optional<ChestSite> ofSlug(String slug) {
        return Arrays.stream(values()).filter(site -> site.slug().equals(slug)).findFirst();
    }

    public SoundKind kind() {
        return kind;
    }

    /** The name in addresses and files, such as {@code posterior-left}. */
    public String slug() {
        return Slugs.of(this);
    }
}
