package org.auscult.clinic.exam;

import java.util.List;
import java.util.stream.Stream;
import org.auscult.sound.ChestSite;

/** The positions through which guided capture steps. */
public enum Protocol {
    LUNGS,
    HEART,
    LUNGS_AND_HEART;

    /** Three breaths or more of an adult at rest. */
    public static final int SECONDS_PER_SITE = 15;

    /** Side against side, and ending at the front, where the heart follows. The right lateral site is over the middle lobe. */
    private static final List<ChestSite> LUNG_SITES = List.of(
            ChestSite.POSTERIOR_LEFT_UPPER,
            ChestSite.POSTERIOR_RIGHT_UPPER,
            ChestSite.POSTERIOR_LEFT_LOWER,
            ChestSite.POSTERIOR_RIGHT_LOWER,
            ChestSite.LATERAL_LEFT,
            ChestSite.LATERAL_RIGHT,
            ChestSite.ANTERIOR_LEFT_UPPER,
            ChestSite.ANTERIOR_RIGHT_UPPER);

    private static final List<ChestSite> HEART_SITES =
            List.of(ChestSite.AORTIC, ChestSite.PULMONIC, ChestSite.TRICUSPID, ChestSite.MITRAL);

    public List<ChestSite> sites() {
        return switch (this) {
            case LUNGS -> LUNG_SITES;
            case HEART -> HEART_SITES;
            case LUNGS_AND_HEART ->
                Stream.concat(LUNG_SITES.stream(), HEART_SITES.stream()).toList();
        };
    }
}
