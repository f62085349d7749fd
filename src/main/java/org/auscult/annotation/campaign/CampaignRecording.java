package org.auscult.annotation.campaign;

import java.io.Serializable;
import java.util.List;
import org.auscult.annotation.RecordingFacts;
import org.auscult.annotation.Standing;

/**
 * How far one recording of a campaign is.
 *
 * @param skips the reasons that specialists gave for skipping it
 */
public record CampaignRecording(RecordingFacts recording, Standing standing, long opinions, List<String> skips)
        implements Serializable {}
