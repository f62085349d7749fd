package org.auscult.clinic.recording;

import java.util.Optional;
import org.auscult.corpus.vocabulary.SiteNames;
import org.auscult.sound.ChestSite;

/** Guesses a position from a file's name. Where the name is in doubt, it does not guess. */
public final class SiteGuess {

    private SiteGuess() {}

    public static Optional<ChestSite> from(String fileName) {
        return SiteNames.inFileName(fileName);
    }
}
