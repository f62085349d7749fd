package org.auscult.corpus;

import java.nio.file.Path;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/**
 * An audio file of a dataset, with its subject and labels.
 *
 * @param device the stethoscope, channel or collection site: whatever may predict the label without the sound
 * @param side its place in the publisher's split, if there is one
 */
public record LabelledRecording(
        Path audio,
        Subject subject,
        Labels labels,
        @Nullable ChestSite site,
        String device,
        @Nullable Side side) {

    public LabelledRecording at(Path newAudio) {
        return new LabelledRecording(newAudio, subject, labels, site, device, side);
    }

    public LabelledRecording with(Subject newSubject) {
        return new LabelledRecording(audio, newSubject, labels, site, device, side);
    }

    public LabelledRecording with(Labels newLabels) {
        return new LabelledRecording(audio, subject, newLabels, site, device, side);
    }

    public LabelledRecording on(@Nullable Side newSide) {
        return new LabelledRecording(audio, subject, labels, site, device, newSide);
    }
}
