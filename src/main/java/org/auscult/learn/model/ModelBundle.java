package org.auscult.learn.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.auscult.base.Sha256;
import org.auscult.learn.Json;
import org.auscult.learn.evaluation.Report;
import org.auscult.learn.evaluation.Trust;
import org.auscult.learn.network.Weights;

/** A model and its card as one file: a ZIP of JSON and plain numbers, so that loading it runs no code from it. */
public final class ModelBundle {

    private static final int FORMAT = 1;
    private static final String MANIFEST = "model.json";
    private static final String CARD = "card.json";

    private record Version(int format) {}

    private record Seat(String name, String network) {

        String entry() {
            return "weights/" + name + ".bin";
        }
    }

    private record Manifest(
            int format, Task task, Design design, List<Seat> members, Calibration calibration, Screen screen) {}

    private final Model model;
    private final ModelCard card;
    private final byte[] bytes;
    private final String id;

    private ModelBundle(Model model, ModelCard card, byte[] bytes) {
        this.model = model;
        this.card = card;
        this.bytes = bytes;
        this.id = model.task().slug() + "-" + Sha256.of(bytes).substring(0, 12);
    }

    public static ModelBundle of(Model model, ModelCard card) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        List<Seat> seats = model.members().stream().map(ModelBundle::seatOf).toList();
        var manifest = new Manifest(FORMAT, model.task(), model.design(), seats, model.calibration(), model.screen());
        entries.put(MANIFEST, Json.write(manifest).getBytes(UTF_8));
        entries.put(CARD, Json.write(card).getBytes(UTF_8));
        model.members()
                .forEach(member ->
                        entries.put(seatOf(member).entry(), member.weights().toBytes()));
        return new ModelBundle(model, card, Archive.pack(entries));
    }

    /** Checks the file's structure. {@link Ensemble#verify} also checks that its weights fit its networks. */
    public static ModelBundle read(byte[] bytes) throws DamagedBundleException {
        try {
            Map<String, byte[]> entries = Archive.unpack(bytes);
            if (!entries.containsKey(MANIFEST)) {
                throw new DamagedBundleException("The file is not a model bundle.");
            }
            int format = Json.read(text(entries, MANIFEST), Version.class).format();
            if (format > FORMAT) {
                throw new DamagedBundleException("The bundle has format " + format + ", and needs a newer Auscult.");
            }
            Manifest manifest = Json.read(text(entries, MANIFEST), Manifest.class);
            List<Member> members = manifest.members().stream()
                    .map(seat ->
                            new Member(seat.name(), seat.network(), Weights.fromBytes(entry(entries, seat.entry()))))
                    .toList();
            Model model =
                    new Model(manifest.task(), manifest.design(), members, manifest.calibration(), manifest.screen());
            return new ModelBundle(model, Json.read(text(entries, CARD), ModelCard.class), bytes.clone());
        } catch (IOException | IllegalArgumentException e) {
            throw new DamagedBundleException("The model bundle is damaged: " + e.getMessage(), e);
        }
    }

    /** The task and the start of the file's SHA-256. */
    public String id() {
        return id;
    }

    public Task task() {
        return model.task();
    }

    public Model model() {
        return model;
    }

    public ModelCard card() {
        return card;
    }

    /** How far to trust the model, in a few sentences. */
    public String trust() {
        Report report = card.crossValidation() != null ? card.crossValidation() : card.test();
        return report == null ? Trust.UNTESTED : Trust.of(model.design().classes(), report);
    }

    public byte[] toBytes() {
        return bytes.clone();
    }

    private static Seat seatOf(Member member) {
        return new Seat(member.name(), member.network());
    }

    private static String text(Map<String, byte[]> entries, String name) {
        return new String(entry(entries, name), UTF_8);
    }

    private static byte[] entry(Map<String, byte[]> entries, String name) {
        byte[] content = entries.get(name);
        if (content == null) {
            throw new IllegalArgumentException(name + " is missing");
        }
        return content;
    }
}
