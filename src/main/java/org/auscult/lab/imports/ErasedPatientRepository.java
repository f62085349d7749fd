package org.auscult.lab.imports;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Collection;
import java.util.Set;
import org.auscult.access.Repository;

/**
 * What is known of erased patients: the SHA-256 of each one's id in exports, and of each of their sounds' fingerprints. That keeps
 * an import or a restore from bringing them back, and names nobody.
 */
@ApplicationScoped
public class ErasedPatientRepository extends Repository {

    /** It grows with every erasure. */
    public long count() {
        return forAllPatients()
                .sql(Long.class, "select count(*) from erased_hash")
                .one();
    }

    public Set<String> hashes() {
        return Set.copyOf(forAllPatients()
                .sql(String.class, "select encode(digest, 'hex') from erased_hash")
                .list());
    }

    public void add(Collection<String> hashes) {
        forAllPatients()
                .executeSql(
                        "insert into erased_hash select decode(hash, 'hex') from unnest(?1) hash on conflict do nothing",
                        (Object) hashes.toArray(String[]::new));
    }

    /** Leaves out the sounds that are filed under a patient, whose they then are. */
    public void addSounds(Collection<String> fingerprints) {
        forAllPatients().executeSql("""
                insert into erased_hash select sha256(convert_to(sound, 'UTF8')) from unnest(?1) sound
                where not exists (select from live_recording l join recording r using (id) where l.exam_id is not null and fingerprint = sound)
                on conflict do nothing
                """, (Object) fingerprints.toArray(String[]::new));
    }
}
