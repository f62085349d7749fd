package org.auscult.clinic.term;

import java.net.URL;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.auscult.sound.ChestSite;
import org.auscult.sound.ChestSite.Zone;

/**
 * Where each position lies on {@code chest.svg}, which pages and reports share. Its thirds are the lungs from the front,
 * the lungs from the back, and the heart. From the front, the patient's right is on the reader's left.
 */
public final class ChestMap {

    /** In percent of the drawing's width and height. */
    public record Spot(ChestSite site, double x, double y, String code) {}

    /** One side of the front or the back. Its column of zones is at {@code x}, and its shoulder further out. */
    private record Side(ChestSite site, double x, double shoulder, String letter) {

        List<Spot> spots(Collection<ChestSite> recorded) {
            var spots = new ArrayList<>(List.of(spot(Zone.UPPER, 33), spot(Zone.MIDDLE, 50.5), spot(Zone.LOWER, 68)));
            Spot middle = spots.get(1);
            if (recorded.contains(site) && recorded.contains(middle.site)) {
                spots.add(new Spot(site, shoulder, 16.5, letter));
            } else if (recorded.contains(site)) {
                spots.set(1, new Spot(site, x, middle.y, letter));
            }
            return spots;
        }

        private Spot spot(Zone zone, double y) {
            return new Spot(
                    site.in(zone).orElseThrow(), x, y, letter + zone.name().charAt(0));
        }
    }

    private static final List<Side> SIDES = List.of(
            new Side(ChestSite.ANTERIOR_RIGHT, 9.5, 5, "R"),
            new Side(ChestSite.ANTERIOR_LEFT, 23.8, 28.3, "L"),
            new Side(ChestSite.POSTERIOR_LEFT, 42.8, 38.3, "L"),
            new Side(ChestSite.POSTERIOR_RIGHT, 57.2, 61.7, "R"));

    private static final List<Spot> WITHOUT_ZONES = List.of(
            new Spot(ChestSite.TRACHEA, 16.7, 13, "Tc"),
            new Spot(ChestSite.LATERAL_RIGHT, 4.8, 84.5, "Lat"),
            new Spot(ChestSite.LATERAL_LEFT, 28.5, 84.5, "Lat"),
            new Spot(ChestSite.AORTIC, 75.5, 38, "A"),
            new Spot(ChestSite.PULMONIC, 85.5, 38, "P"),
            new Spot(ChestSite.TRICUSPID, 84, 63, "T"),
            new Spot(ChestSite.MITRAL, 93.5, 70, "M"));

    private ChestMap() {}

    /**
     * The spots to draw, of which no two overlap. A side without a zone has one only if it was recorded: in the place of the
     * middle zone, or on the shoulder if that was recorded too.
     */
    public static List<Spot> spotsFor(Collection<ChestSite> recorded) {
        List<Spot> spots = new ArrayList<>();
        SIDES.forEach(side -> spots.addAll(side.spots(recorded)));
        spots.addAll(WITHOUT_ZONES);
        return List.copyOf(spots);
    }

    public static URL drawing() {
        return Objects.requireNonNull(ChestMap.class.getResource("/META-INF/resources/images/chest.svg"));
    }
}
