package org.auscult.bench.local;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.auscult.sound.synthetic.Synthesizer;

/** Writes files of synthetic breathing. */
public final class SyntheticFiles {

    private static final List<String> DIAGNOSES =
            List.of("Healthy", "COPD", "URTI", "Pneumonia", "Bronchiectasis", "Bronchiolitis");
    private static final int LOOP_SECONDS = 10;

    private SyntheticFiles() {}

    /** One recording for each patient in ICBHI's layout, with the six classes in turn. */
    public static Path icbhi(Path folder, int firstPatient, int patients, double seconds) throws IOException {
        Files.createDirectories(folder);
        List<String> diagnoses = new ArrayList<>();
        for (int patient = firstPatient; patient < firstPatient + patients; patient++) {
            Files.write(
                    folder.resolve(patient + "_1b1_Al_sc_Meditron.wav"),
                    Synthesizer.breathing(seconds, patient).toWav());
            diagnoses.add(patient + "\t" + DIAGNOSES.get(patient % DIAGNOSES.size()));
        }
        Files.write(folder.resolve("ICBHI_Challenge_diagnosis.txt"), diagnoses);
        return folder;
    }

    /** Ten seconds over and over in 16 bits, so that the whole is never in memory. */
    static Path wav(Path file, int seconds, int rate) throws IOException {
        byte[] wav = Synthesizer.wheezing(LOOP_SECONDS, 1).resampled(rate).toWav();
        int loopBytes = LOOP_SECONDS * rate * Short.BYTES;
        List<ByteArrayInputStream> loops = Stream.generate(
                        () -> new ByteArrayInputStream(wav, wav.length - loopBytes, loopBytes))
                .limit(Math.ceilDiv(seconds, LOOP_SECONDS))
                .toList();
        var format = new AudioFormat(rate, Short.SIZE, 1, true, false);
        try (var sound = new AudioInputStream(
                new SequenceInputStream(Collections.enumeration(loops)), format, (long) seconds * rate)) {
            AudioSystem.write(sound, AudioFileFormat.Type.WAVE, file.toFile());
        }
        return file;
    }
}
