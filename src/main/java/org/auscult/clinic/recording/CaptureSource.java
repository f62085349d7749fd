package org.auscult.clinic.recording;

import org.auscult.base.Text;
import org.auscult.sound.ChestSite;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

/**
 * How a sound was picked up.
 *
 * @param site null when an imported dataset does not tell
 * @param device the stethoscope or microphone
 * @param tag names the round of an exam, such as "after bronchodilator"; empty for most recordings
 */
public record CaptureSource(SoundKind kind, @Nullable ChestSite site, String device, String tag) {
    public static final String UNKNOWN_DEVICE = "unknown";

    public CaptureSource(SoundKind kind, @Nullable ChestSite site, String device) {
        this(kind, site, device, "");
    }

    public static CaptureSource at(ChestSite site, @Nullable String device) {
        String name = Text.optional(device, "device", 100).replaceAll("\\s+", " ");
        return new CaptureSource(site.kind(), site, name.isEmpty() ? UNKNOWN_DEVICE : name);
    }

    public CaptureSource tagged(@Nullable String typed) {
        return new CaptureSource(kind, site, device, tagOf(typed));
    }

    static String tagOf(@Nullable String typed) {
        return Text.optional(typed, "tag", 60).replaceAll("\\s+", " ");
    }
}
