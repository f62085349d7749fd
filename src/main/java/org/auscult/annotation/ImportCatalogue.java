package org.auscult.annotation;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.auscult.corpus.Labels;

/** What annotation needs to know of imported datasets, which are kept in a layer above the clinic. */
public interface ImportCatalogue {
    /** An import as a campaign's form lists it. */
    record Choice(UUID id, String name) implements Serializable {}

    List<Choice> choices();

    /** Refuses an unknown import. */
    List<UUID> recordingsOf(UUID importId);

    /** The timed labels that came with a recording; none for the clinic's own. */
    Optional<Labels> timedLabelsOf(UUID recordingId);
}
