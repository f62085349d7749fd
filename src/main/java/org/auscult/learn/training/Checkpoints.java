package org.auscult.learn.training;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.auscult.base.Sha256;
import org.auscult.learn.Json;
import org.auscult.learn.data.Dataset;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.learn.model.Member;
import org.auscult.learn.model.ModelBundle;
import org.auscult.learn.model.ModelCard;
import org.auscult.learn.network.Weights;
import org.jspecify.annotations.Nullable;

/** Keeps the trained networks of each finished fold, so that a training that was cut off does not repeat them. */
public final class Checkpoints {

    public static final Checkpoints NONE = new Checkpoints(null, "");

    /** The networks of one fold, and how their training went. */
    record Fold(List<Member> members, Map<String, ModelCard.Run> runs) {}

    private record StoredMember(String name, String network, String weights) {}

    private record StoredFold(List<StoredMember> members, Map<String, ModelCard.Run> runs) {}

    private final @Nullable Path folder;
    private final String training;

    private Checkpoints(@Nullable Path folder, String training) {
        this.folder = folder;
        this.training = training;
    }

    /** Only a training of the same data and options finds them again. */
    public static Checkpoints in(Path folder, Dataset dataset, Options options) throws IOException {
        String origin = options.origin() instanceof Origin.Trained(ModelBundle bundle)
                ? bundle.id()
                : options.origin().toString();
        String training = String.join(
                "\n",
                dataset.hash(),
                dataset.classes().target().name(),
                origin,
                options.overrides().toString(),
                options.protocol().toString(),
                Long.toString(options.seed()));
        return new Checkpoints(
                Files.createDirectories(folder), Sha256.of(training).substring(0, 16));
    }

    /** The stored fold, or else a newly trained one, which is stored. */
    Fold fold(int number, Supplier<Fold> train) {
        if (folder == null) {
            return train.get();
        }
        Path file = folder.resolve(training + "-fold-" + (number + 1) + ".json");
        try {
            if (!Files.exists(file)) {
                Path part = Files.writeString(
                        file.resolveSibling(file.getFileName() + ".part"), Json.write(stored(train.get())));
                Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
            }
            return read(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static StoredFold stored(Fold fold) {
        return new StoredFold(
                fold.members().stream()
                        .map(member -> new StoredMember(
                                member.name(),
                                member.network(),
                                Base64.getEncoder()
                                        .encodeToString(member.weights().toBytes())))
                        .toList(),
                fold.runs());
    }

    private static Fold read(Path file) throws IOException {
        try {
            StoredFold fold = Json.read(Files.readString(file), StoredFold.class);
            return new Fold(
                    fold.members().stream()
                            .map(member -> new Member(
                                    member.name(),
                                    member.network(),
                                    Weights.fromBytes(Base64.getDecoder().decode(member.weights()))))
                            .toList(),
                    fold.runs());
        } catch (IllegalArgumentException e) {
            throw new UnusableDataException(
                    "The checkpoint " + file + " is damaged. Delete it to train that fold again.");
        }
    }
}
