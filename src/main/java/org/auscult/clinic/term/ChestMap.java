package org.auscult.clinic.term;

import java.net.URL;
import java.util.List;
import java.util.Objects;
import org.auscult.sound.ChestSite;

/**
 * Where each position lies on {@code chest.svg}, which pages and reports share. The front view faces the reader, so
 * the patient's right is on the reader's left; on the back view it is on the reader's right.
 */
public final class ChestMap {

    /** In percent of the drawing's width and height. */
    public record Spot(ChestSite site, double x, double y, String code) {}

    public static final List<Spot> SPOTS = List.of(
            new Spot(ChestSite.TRACHEA, 25, 17, "Tc"),
            new Spot(ChestSite.ANTERIOR_RIGHT, 14.5, 38, "AR"),
            new Spot(ChestSite.ANTERIOR_LEFT, 35.5, 38, "AL"),
            new Spot(ChestSite.LATERAL_RIGHT, 12.5, 78, "LR"),
            new Spot(ChestSite.LATERAL_LEFT, 37.5, 78, "LL"),
            new Spot(ChestSite.POSTERIOR_LEFT, 68, 64, "PL"),
            new Spot(ChestSite.POSTERIOR_RIGHT, 82, 64, "PR"),
            new Spot(ChestSite.AORTIC, 21.6, 44, "A"),
            new Spot(ChestSite.PULMONIC, 28.4, 44, "P"),
            new Spot(ChestSite.TRICUSPID, 26.5, 61, "T"),
            new Spot(ChestSite.MITRAL, 33, 65, "M"));

    private ChestMap() {}

    public static URL drawing() {
        return Objects.requireNonNull(ChestMap.class.getResource("/META-INF/resources/images/chest.svg"));
    }
}
