package org.auscult.lab.imports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.auscult.access.Repository;
import org.auscult.base.Sha256;
import org.auscult.corpus.LabelledRecording;

/** Takes an erased patient's files out of the imports that have dealt with them, and out of their counts and previews. */
@ApplicationScoped
public class ErasedItemRepository extends Repository {

    private record Item(UUID id, UUID importId, boolean refused, LabelledRecording labelled) {

        String subject() {
            return labelled.subject().id();
        }

        boolean isOfSameSubjectAs(Item other) {
            return importId.equals(other.importId) && subject().equals(other.subject());
        }

        /** A preview may have the subject under an alias. */
        boolean isShownBy(RecordingRow row) {
            return row.patient().equals(subject())
                    || row.file().equals(RecordingRow.of(labelled).file());
        }
    }

    private static final String ITEMS =
            "select id, importId, case when recordingId is null then true else false end, labelled from ImportItem where ";

    /**
     * Comes before the recordings are deleted. A file that was refused goes if its subject's others do.
     *
     * @param hashes of all erased patients
     */
    public void remove(List<UUID> recordings, Set<String> hashes) {
        List<Item> filed = forAllPatients()
                .jpql(Item.class, ITEMS + "recordingId in ?1", recordings)
                .list();
        List<Item> erased = new ArrayList<>(filed);
        forAllPatients().jpql(Item.class, ITEMS + "recordingId is null").list().stream()
                .filter(item -> hashes.contains(Sha256.of(item.subject()))
                        || filed.stream().anyMatch(item::isOfSameSubjectAs))
                .forEach(erased::add);
        erased.stream().collect(groupingBy(Item::importId)).forEach(this::removeFrom);
        forAllPatients().jpql(DatasetImport.class, "from DatasetImport where preview is not null").list().stream()
                .filter(work -> requireNonNull(work.getPreview()).namesAnyOf(id -> hashes.contains(Sha256.of(id))))
                .forEach(
                        work -> lock(work.getId()).removeFromPreview(row -> hashes.contains(Sha256.of(row.patient()))));
    }

    private void removeFrom(UUID importId, List<Item> items) {
        DatasetImport work = lock(importId);
        int refused = (int) items.stream().filter(Item::refused).count();
        work.countErased(items.size() - refused, refused);
        work.removeFromPreview(row -> items.stream().anyMatch(item -> item.isShownBy(row)));
        forAllPatients()
                .executeSql(
                        "delete from import_item where id = any(?1)",
                        items.stream().map(Item::id).toList());
    }

    private DatasetImport lock(UUID importId) {
        return forAllPatients().lock(DatasetImport.class, importId, "import");
    }
}
