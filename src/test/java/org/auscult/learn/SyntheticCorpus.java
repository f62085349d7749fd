package org.auscult.learn;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.auscult.sound.Sound;
import org.auscult.sound.synthetic.Synthesizer;

/** Made-up sounds in ICBHI's layout: even patients wheeze and have COPD, and odd ones are healthy. */
public final class SyntheticCorpus {

    private SyntheticCorpus() {}

    public static Path write(Path folder, int firstPatient, int patients) throws IOException {
        Files.createDirectories(folder);
        StringBuilder diagnoses = new StringBuilder();
        for (int patient = firstPatient; patient < firstPatient + patients; patient++) {
            boolean ill = patient % 2 == 0;
            Sound sound = ill ? Synthesizer.wheezing(6.4, patient) : Synthesizer.breathing(6.4, patient);
            String name = patient + "_1b1_Al_sc_Meditron";
            // Each pair has a gain of its own, so that the level does not give the class away.
            Files.write(
                    folder.resolve(name + ".wav"),
                    sound.amplified(Math.pow(0.6, patient / 2 % 5)).toWav());
            Files.writeString(
                    folder.resolve(name + ".txt"),
                    "0\t1.5\t0\t0\n1.5\t2.7\t0\tW\n2.7\t4.7\t0\t0\n4.7\t5.9\t0\tW\n".replace("W", ill ? "1" : "0"));
            diagnoses.append(patient).append(ill ? "\tCOPD\n" : "\tHealthy\n");
        }
        Files.writeString(folder.resolve("ICBHI_Challenge_diagnosis.txt"), diagnoses);
        return folder;
    }
}
