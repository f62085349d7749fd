package org.auscult.learn.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.auscult.Bounded;
import org.auscult.corpus.Damage;
import org.auscult.learn.network.Weights;

class ModelBundlePropertiesTest {
    private static final byte[] SMALL = withoutWeights();

    @Property(seed = "7", tries = 300)
    void aDamagedFileIsReadOrRefused(@ForAll("damagedFile") byte[] bytes) {
        readOrRefuse(bytes);
    }

    @Property(seed = "8", tries = 600)
    void aDamagedEntryIsReadOrRefused(@ForAll("damagedEntry") byte[] bytes) {
        readOrRefuse(bytes);
    }

    @Provide
    Arbitrary<byte[]> damagedFile() {
        return Damage.inPlace(SMALL);
    }

    /** Packed again, so that no checksum gives the damage away. */
    @Provide
    Arbitrary<byte[]> damagedEntry() throws IOException {
        Map<String, byte[]> whole = new TreeMap<>(Archive.unpack(SMALL));
        return Arbitraries.of(whole.keySet())
                .flatMap(name -> Damage.of(whole.get(name)).map(damaged -> {
                    Map<String, byte[]> entries = new TreeMap<>(whole);
                    entries.put(name, damaged);
                    return Archive.pack(entries);
                }));
    }

    private static void readOrRefuse(byte[] bytes) {
        Bounded.to(50, () -> {
            try {
                assertThat(ModelBundle.read(bytes).trust()).isNotBlank();
            } catch (DamagedBundleException refusal) {
                assertThat(refusal).hasMessageStartingWith("The ").hasMessageNotContaining("Exception");
            }
        });
    }

    private static byte[] withoutWeights() {
        ModelBundle starter = StarterModels.of(Task.HEART).orElseThrow();
        Model model = starter.model();
        List<Member> members = model.members().stream()
                .map(member -> new Member(member.name(), member.network(), new Weights(List.of(new float[3]))))
                .toList();
        return ModelBundle.of(model.with(members), starter.card()).toBytes();
    }
}
