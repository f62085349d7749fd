package org.auscult.lab.imports;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.auscult.access.Repository;
import org.auscult.corpus.Origins;

/** What is known of erased patients: enough to keep an export from bringing them back, and nothing that names them. */
@ApplicationScoped
public class ErasedPatientRepository extends Repository {

    /** An erasure and the filing of an imported file each begin here, so that neither misses the other. */
    public void lock() {
        forAllPatients().lockKey("erasure");
    }

    public long count() {
        return forAllPatients().jpql(Long.class, "select count(*) from Erasure").one();
    }

    /** The id that each had as a patient, by the one that they have in exports. */
    public Map<String, UUID> bySubject() {
        return forAllPatients().jpql(UUID.class, "select id from Erasure").list().stream()
                .collect(toMap(id -> Origins.opaqueId(Origins.CLINIC, id), id -> id));
    }

    /** A published dataset keeps its sound, also if one of its files was once filed under a patient. */
    boolean hadSound(String subject, Supplier<Optional<String>> fingerprint) {
        return !Origins.isPublished(Origins.of(subject))
                && fingerprint
                        .get()
                        .map(sound -> forAllPatients()
                                .sql(
                                        Boolean.class,
                                        "select exists (select from erased_sound where digest = sha256(convert_to(?1, 'UTF8')))",
                                        sound)
                                .one())
                        .orElse(false);
    }
}
