package org.auscult.learn.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.MapMaker;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.auscult.base.Sha256;
import org.auscult.learn.Json;
import org.auscult.learn.data.Classes;
import org.auscult.learn.evaluation.AgeGroup;
import org.auscult.learn.evaluation.Reliability;
import org.auscult.learn.evaluation.TestSentence;
import org.auscult.learn.evaluation.Trust;
import org.auscult.learn.network.TensorShape;
import org.auscult.learn.network.Weights;
import org.jspecify.annotations.Nullable;

/** A model and its card as one file: a ZIP of JSON and plain numbers, so that loading it runs no code from it. */
public final class ModelBundle {

    private static final int FORMAT = 3;
    private static final String MANIFEST = "model.json";
    private static final String CARD = "card.json";
    private static final String FINDINGS = "findings.auscult";

    /** By the hash of their bytes, for as long as they are in use. A model of findings is also read inside the model that builds on it. */
    private static final Map<String, ModelBundle> READ =
            new MapMaker().weakValues().makeMap();

    private record Version(int format) {}

    /** @param tensors absent where an older format has none that fit */
    private record MemberEntry(
            String name,
            String network,
            @Nullable List<TensorShape> tensors,
            @Nullable Scaling scaling) {
        Member read(Map<String, byte[]> entries) {
            Weights weights = Weights.fromBytes(entry(entries, entryOf(name)));
            if (tensors != null
                    && !tensors.stream()
                            .map(TensorShape::size)
                            .toList()
                            .equals(weights.tensors().stream()
                                    .map(values -> (long) values.length)
                                    .toList())) {
                throw new IllegalArgumentException(
                        entryOf(name) + " does not hold the tensors that " + MANIFEST + " lists");
            }
            return new Member(name, network, weights, scaling);
        }
    }

    private record Manifest(
            int format,
            Task task,
            Design design,
            List<MemberEntry> members,
            Calibration calibration,
            DoubtRules screen,
            Reliability reliability) {

        Model with(List<Member> networks, @Nullable ModelBundle findings) {
            return new Model(task, design, networks, calibration, screen, findings);
        }
    }

    private final Manifest manifest;
    private final Model model;
    private final ModelCard card;
    private final byte[] bytes;
    private final String id;

    private ModelBundle(Manifest manifest, Model model, ModelCard card, byte[] bytes, String hash) {
        this.manifest = manifest;
        this.model = model;
        this.card = card;
        this.bytes = bytes;
        this.id = model.task().slug() + "-" + hash.substring(0, 12);
    }

    public static ModelBundle of(Model model, ModelCard card) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        Design design = model.design();
        List<MemberEntry> members = model.members().stream()
                .map(member -> new MemberEntry(
                        member.name(), member.network(), design.tensors(member.network()), member.scaling()))
                .toList();
        var manifest = new Manifest(
                FORMAT,
                model.task(),
                design,
                members,
                model.calibration(),
                model.screen(),
                reliabilityOf(design.classes(), card));
        entries.put(MANIFEST, Json.write(manifest).getBytes(UTF_8));
        entries.put(CARD, Json.write(card).getBytes(UTF_8));
        model.members()
                .forEach(member ->
                        entries.put(entryOf(member.name()), member.weights().toBytes()));
        if (model.findings() != null) {
            entries.put(FINDINGS, model.findings().bytes);
        }
        byte[] bytes = Archive.pack(entries);
        return new ModelBundle(manifest, model, card, bytes, Sha256.of(bytes));
    }

    /** Checks the file's structure. {@link Ensemble#verify} also checks that its weights fit its networks. */
    public static ModelBundle read(byte[] bytes) throws DamagedBundleException {
        return read(bytes, false);
    }

    private static ModelBundle findingsIn(Map<String, byte[]> entries, boolean nested) throws DamagedBundleException {
        if (nested) {
            throw new IllegalArgumentException("its model of findings holds another");
        }
        return read(entry(entries, FINDINGS), true);
    }

    private static ModelBundle read(byte[] bytes, boolean nested) throws DamagedBundleException {
        String hash = Sha256.of(bytes);
        ModelBundle bundle = READ.get(hash);
        // Reading it again refuses one that may not be nested.
        if (bundle == null || (nested && bundle.model.findings() != null)) {
            bundle = parse(bytes, hash, nested);
            READ.put(hash, bundle);
        }
        return bundle;
    }

    private static ModelBundle parse(byte[] bytes, String hash, boolean nested) throws DamagedBundleException {
        try {
            Map<String, byte[]> entries = Archive.unpack(bytes);
            if (!entries.containsKey(MANIFEST)) {
                throw new DamagedBundleException("The file is not a model bundle.");
            }
            JsonObject manifestJson = Json.read(text(entries, MANIFEST), JsonObject.class);
            int format = Json.read(manifestJson, Version.class).format();
            if (format > FORMAT) {
                throw new DamagedBundleException("The bundle has format " + format + ", and needs a newer Auscult.");
            }
            JsonObject cardJson = Json.read(text(entries, CARD), JsonObject.class);
            if (format < FORMAT) {
                OlderBundles.upgradeCard(cardJson);
                OlderBundles.upgradeManifest(
                        manifestJson, classes -> reliabilityOf(classes, Json.read(cardJson, ModelCard.class)));
            }
            Manifest manifest = Json.read(manifestJson, Manifest.class);
            List<Member> members = manifest.members().stream()
                    .map(member -> member.read(entries))
                    .toList();
            Model model =
                    manifest.with(members, manifest.design().findings() == null ? null : findingsIn(entries, nested));
            return new ModelBundle(
                    manifest,
                    format < FORMAT ? OlderBundles.upgrade(model) : model,
                    Json.read(cardJson, ModelCard.class),
                    bytes.clone(),
                    hash);
        } catch (IOException | RuntimeException e) {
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
        return card.widestTest()
                .map(report -> Trust.of(model.design().classes(), report))
                .orElse(Trust.UNTESTED);
    }

    /** One sentence on the test in which it did worst. Empty if it was never tested. */
    public Optional<String> weakestTest() {
        return TestSentence.ofWeakest(model.design().classes(), card.testsBySource());
    }

    /** The same on the test whose patients are most like one of each age group. */
    public Map<AgeGroup, String> testsByAge() {
        return TestSentence.byAge(model.design().classes(), card.tests());
    }

    /** The verdict that {@link #trust} puts into words. */
    public Reliability reliability() {
        return manifest.reliability();
    }

    /** Checks the tensors that the bundle lists against those of the networks that were built from it. */
    void checkTensors(Map<String, List<TensorShape>> built) {
        for (MemberEntry member : manifest.members()) {
            if (member.tensors() != null && !member.tensors().equals(built.get(member.name()))) {
                throw new IllegalArgumentException(
                        "the tensors of " + member.name() + " are not those of the network " + member.network());
            }
        }
    }

    public byte[] toBytes() {
        return bytes.clone();
    }

    private static Reliability reliabilityOf(Classes classes, ModelCard card) {
        return card.widestTest()
                .map(report -> Trust.reliability(classes, report))
                .orElse(Reliability.UNTESTED);
    }

    private static String entryOf(String member) {
        return "weights/" + member + ".bin";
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
