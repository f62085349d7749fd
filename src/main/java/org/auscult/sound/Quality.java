package org.auscult.sound;

import java.util.Arrays;
import org.auscult.base.Slugs;

/** Whether a recording is good enough to interpret and, if not, what to do about it. */
public enum Quality {
    OK("The signal is usable."),
    SILENT("The recording is silent. Check that the stethoscope or microphone is on, and record again."),
    TOO_SHORT("The recording is too short to interpret. Record for longer."),
    CLIPPED("The recording is clipped: it was too loud. Lower the gain and record again."),
    NOISY("The recording is mostly noise. Hold the chest piece still in a quiet room, and record again."),
    POOR_CONTACT(
            "No clear breaths can be heard. Press the chest piece on bare skin, hold it still, ask for deep breaths, and record again."),
    CRYING("Crying covers the breath sounds. Record again when the child is calm or asleep."),
    SPEECH("Speech covers the breath sounds. Ask everyone to be quiet, and record again."),
    HEART_SOUND(
            "This sounds like a heart, not like breathing. Change its position to a heart position, or record the lung again."),
    NO_HEARTBEAT(
            "No clear heartbeats were heard. Hold the chest piece still on bare skin over the heart, in a quiet room, and record again.");

    private final String advice;

    Quality(String advice) {
        this.advice = advice;
    }

    public static Quality ofSlug(String slug) {
        return Arrays.stream(values())
                .filter(quality -> quality.slug().equals(slug))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Unknown quality: " + slug));
    }

    public String slug() {
        return Slugs.of(this);
    }

    public String advice() {
        return advice;
    }
}
