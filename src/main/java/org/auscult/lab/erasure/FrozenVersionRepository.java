package org.auscult.lab.erasure;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.base.JsonCodec;
import org.auscult.corpus.Warnings;
import org.auscult.lab.dataset.VersionHash;
import org.auscult.learn.data.Target;
import org.auscult.learn.model.Task;
import org.jspecify.annotations.Nullable;

/** Erasure is the one thing that changes a frozen version. What remains gets a hash of its own, against which it is verified. */
@ApplicationScoped
class FrozenVersionRepository extends Repository {

    /** @param hash of its present members; null if an earlier release took some out */
    private record Version(
            UUID id,
            String task,
            String target,
            String profile,
            @Nullable String hash) {}

    private record Member(String json, String fingerprint) {}

    private static final String UNHASHED = "erased > 0 and remaining_hash is null";
    private static final String HOLDING = "id in (select version_id from version_member where recording_id = any(?1))";

    boolean anyLacksItsHash() {
        return forAllPatients()
                .sql(Boolean.class, "select exists (select from dataset_version where " + UNHASHED + ")")
                .one();
    }

    List<String> titlesHolding(List<UUID> recordings) {
        return forAllPatients()
                .sql(
                        String.class,
                        "select title from dataset_version where " + HOLDING + " order by frozen_at",
                        recordings)
                .list();
    }

    /** If not, no retraining starts on them until the transaction ends. */
    boolean areBeingTrainedOn(List<UUID> recordings) {
        List<UUID> versions = forAllPatients()
                .sql(UUID.class, "select id from dataset_version where " + HOLDING + " for update", recordings)
                .list();
        return forAllPatients()
                .sql(
                        Boolean.class,
                        "select exists (select from retraining where ended_at is null and dataset_version_id = any(?1))",
                        versions)
                .one();
    }

    /** Also gives a hash to the versions from which an earlier release erased. */
    void remove(List<UUID> recordings) {
        forAllPatients().executeSql("set local auscult.erasing = 'on'");
        forAllPatients()
                .sql(Version.class, """
                        select id, task, target, profile, case when erased = 0 then hash else remaining_hash end as hash
                        from dataset_version where (%s) or %s
                        """.formatted(UNHASHED, HOLDING), recordings)
                .list()
                .forEach(version -> removeFrom(version, recordings));
    }

    /** A version that is damaged keeps the hash that it fails. */
    private void removeFrom(Version version, List<UUID> recordings) {
        boolean whole = version.hash() == null || version.hash().equals(hashOf(version));
        int erased = forAllPatients()
                .executeSql(
                        "delete from version_member where version_id = ?1 and recording_id = any(?2)",
                        version.id(),
                        recordings);
        forAllPatients()
                .executeSql(
                        "update dataset_version set erased = erased + ?2, remaining_hash = ?3, profile = ?4 where id = ?1",
                        version.id(),
                        erased,
                        whole ? hashOf(version) : requireNonNull(version.hash()),
                        withoutExamples(version.profile()));
    }

    private String hashOf(Version version) {
        var hash = new VersionHash(Task.valueOf(version.task()), Target.valueOf(version.target()));
        List<Member> members = forAllPatients()
                .sql(Member.class, "select json, fingerprint from version_member where version_id = ?1", version.id())
                .list();
        try {
            members.forEach(member -> hash.add(member.json(), member.fingerprint()));
            return hash.value();
        } catch (JsonParseException | IllegalStateException e) {
            return "unreadable";
        }
    }

    private static String withoutExamples(String profile) {
        JsonObject json = JsonParser.parseString(profile).getAsJsonObject();
        json.getAsJsonArray("warnings")
                .asList()
                .replaceAll(warning -> new JsonPrimitive(Warnings.withoutExamples(warning.getAsString())));
        return JsonCodec.GSON.toJson(json);
    }
}
