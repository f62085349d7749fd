package org.auscult.sound;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.auscult.base.Slugs;
import org.jspecify.annotations.Nullable;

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
    SPEECH(SoundKind.COUGH),
    ANTERIOR_LEFT_UPPER(ANTERIOR_LEFT, Zone.UPPER),
    ANTERIOR_LEFT_MIDDLE(ANTERIOR_LEFT, Zone.MIDDLE),
    ANTERIOR_LEFT_LOWER(ANTERIOR_LEFT, Zone.LOWER),
    ANTERIOR_RIGHT_UPPER(ANTERIOR_RIGHT, Zone.UPPER),
    ANTERIOR_RIGHT_MIDDLE(ANTERIOR_RIGHT, Zone.MIDDLE),
    ANTERIOR_RIGHT_LOWER(ANTERIOR_RIGHT, Zone.LOWER),
    POSTERIOR_LEFT_UPPER(POSTERIOR_LEFT, Zone.UPPER),
    POSTERIOR_LEFT_MIDDLE(POSTERIOR_LEFT, Zone.MIDDLE),
    POSTERIOR_LEFT_LOWER(POSTERIOR_LEFT, Zone.LOWER),
    POSTERIOR_RIGHT_UPPER(POSTERIOR_RIGHT, Zone.UPPER),
    POSTERIOR_RIGHT_MIDDLE(POSTERIOR_RIGHT, Zone.MIDDLE),
    POSTERIOR_RIGHT_LOWER(POSTERIOR_RIGHT, Zone.LOWER);

    /** The height on the front or the back of the chest. */
    public enum Zone {
        UPPER,
        MIDDLE,
        LOWER
    }

    /** Keeps each side's zones together, from the top down. The constants are in the order in which they were added. */
    public static final Comparator<ChestSite> ANATOMICAL_ORDER =
            Comparator.comparing(ChestSite::withoutZone).thenComparing(Comparator.naturalOrder());

    private final SoundKind kind;
    private final @Nullable ChestSite side;
    private final @Nullable Zone zone;

    ChestSite(SoundKind kind) {
        this.kind = kind;
        this.side = null;
        this.zone = null;
    }

    ChestSite(ChestSite side, Zone zone) {
        this.kind = side.kind;
        this.side = side;
        this.zone = zone;
    }

    public static Optional<ChestSite> ofSlug(String slug) {
        return Arrays.stream(values()).filter(site -> site.slug().equals(slug)).findFirst();
    }

    public SoundKind kind() {
        return kind;
    }

    public Optional<Zone> zone() {
        return Optional.ofNullable(zone);
    }

    /** {@code POSTERIOR_LEFT} for each of its zones; any other site is its own. */
    public ChestSite withoutZone() {
        return side == null ? this : side;
    }

    /** That zone of the same wall and side. Empty unless this site is anterior or posterior. */
    public Optional<ChestSite> in(Zone wanted) {
        return Arrays.stream(values())
                .filter(site -> site.side == withoutZone() && site.zone == wanted)
                .findFirst();
    }

    /** The name in addresses and files, such as {@code posterior-left}. */
    public String slug() {
        return Slugs.of(this);
    }
}
