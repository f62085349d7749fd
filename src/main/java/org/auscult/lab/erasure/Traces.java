package org.auscult.lab.erasure;

import java.io.Serializable;
import java.util.List;
import java.util.UUID;
import org.auscult.base.JsonConverter;
import org.hibernate.annotations.Immutable;

/**
 * What is stored of a patient, in terms that an administrator may see.
 *
 * @param inboxFiles those that wait in the inbox and are assigned to the patient, or have their name, number or sound
 * @param sharedRecordings those whose very sound is also filed under someone else, where it stays
 * @param datasetVersions the titles of the frozen versions that hold any of the recordings
 * @param models those that were trained or validated on the patient, or were started from one that was
 */
public record Traces(
        long exams,
        long recordings,
        long reports,
        long inboxFiles,
        long sharedRecordings,
        List<String> datasetVersions,
        List<TrainedModel> models)
        implements Serializable {

    /** Results refer to it by its name. */
    public record TrainedModel(UUID id, String name) implements Serializable {}

    @Immutable
    public static class Converter extends JsonConverter<Traces> {}
}
