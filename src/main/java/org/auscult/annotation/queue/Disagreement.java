package org.auscult.annotation.queue;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.auscult.annotation.RecordingFacts;

/**
 * A recording whose opinions differ. It says nothing of what they are.
 *
 * @param party whether the caller gave one of them
 * @param begun whether the caller has begun to adjudicate it
 * @param leftToOthers whether the caller is a party, and a specialist who is none can adjudicate it
 * @param adjudicators the names of the others who have begun to adjudicate it
 */
public record Disagreement(
        RecordingFacts recording,
        long opinions,
        boolean party,
        boolean begun,
        Instant since,
        boolean leftToOthers,
        List<String> adjudicators)
        implements Serializable {}
