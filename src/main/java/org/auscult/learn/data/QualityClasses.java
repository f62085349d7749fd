package org.auscult.learn.data;

import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.sound.ChestSite;
import org.auscult.sound.SoundKind;

/** The classes of {@link Target#QUALITY}. Lung recordings give the first two, and the labels of other sounds the rest. */
public final class QualityClasses {

    public static final String USABLE = "usable";
    public static final String POOR = "poor";
    public static final String HEART = "heart";
    public static final String CRYING = "crying";
    public static final String SPEECH = "speech";
    public static final String NOISE = "noise";

    private QualityClasses() {}

    /** The recording with its class as its only label. A poor one is an example like any other here. */
    static LabelledRecording relabelled(LabelledRecording recording) {
        Labels labels = recording.labels();
        ChestSite site = recording.site();
        if (labels.poorQuality() && site != null && site.kind() == SoundKind.LUNG) {
            return recording.with(Labels.ofDiagnosis(POOR));
        }
        return recording.with(Labels.ofDiagnosis(labels.findings() != null ? USABLE : labels.diagnosis()));
    }
}
