package org.auscult.annotation.queue;

import java.io.Serializable;
import org.auscult.annotation.RecordingFacts;

/**
 * A recording that waits for a specialist.
 *
 * @param random whether it was drawn at random, and not ranked by the model's uncertainty
 */
public record QueueEntry(RecordingFacts recording, Reason reason, boolean random) implements Serializable {}
