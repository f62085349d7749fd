package org.auscult.annotation.queue;

import java.io.Serializable;
import org.auscult.annotation.RecordingFacts;

/**
 * A recording that waits for a specialist.
 *
 * @param random whether chance gave it its place, and not the model's doubt
 */
public record QueueEntry(RecordingFacts recording, Reason reason, boolean random) implements Serializable {}
