package org.auscult.clinic.inbox;

import java.nio.file.Path;
import java.time.LocalDate;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.auscult.clinic.recording.CaptureSource;
import org.auscult.clinic.recording.CheckedAudio;
import org.auscult.clinic.recording.StoredAudio;
import org.auscult.corpus.archive.Unpacker;
import org.auscult.corpus.vocabulary.SiteNames;
import org.auscult.sound.ChestSite;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;

/**
 * A file as it arrived, alone or in an archive.
 *
 * @param path its name, with its folders and its archive
 * @param modifiedOn null if the sender did not tell
 * @param fingerprint null if it has a fault, or was not decoded
 * @param fault why it cannot become a recording; null if it can
 */
public record DroppedFile(
        String path,
        @Nullable LocalDate modifiedOn,
        StoredAudio audio,
        @Nullable String fingerprint,
        double seconds,
        @Nullable String fault) {

    private static final int LONGEST_PATH = 1000;

    public DroppedFile {
        path = tidied(path);
        if (modifiedOn != null && (modifiedOn.getYear() < 0 || modifiedOn.getYear() > 9999)) {
            modifiedOn = null;
        }
    }

    private static String tidied(String path) {
        String tidy = Text.tidy(path).replace('\\', '/').replaceAll("\\s", " ").replaceAll("^/+|/+$", "");
        return tidy.isEmpty() ? "recording" : Text.tidy(StringUtils.right(tidy, LONGEST_PATH));
    }

    static DroppedFile read(Path content, String path, @Nullable LocalDate modifiedOn) {
        if (Unpacker.isArchive(path)) {
            return refused(path, "An archive inside an archive is not opened. Unpack it, and add its files.");
        }
        // Checked as the kind that it will probably be filed as, so that filing need not decode it again.
        SoundKind kind = SiteNames.inFileName(FilenameUtils.getName(tidied(path)))
                .map(ChestSite::kind)
                .orElse(SoundKind.LUNG);
        try {
            CheckedAudio checked = CheckedAudio.of(content, null, new CaptureSource(kind, null, ""));
            return new DroppedFile(
                    path,
                    modifiedOn,
                    new StoredAudio(checked.sha256(), checked.bytes()),
                    checked.fingerprint(),
                    checked.seconds(),
                    null);
        } catch (RefusedException e) {
            return refused(path, String.valueOf(e.getMessage()));
        }
    }

    /** With only its hash, which is quick to get. */
    static DroppedFile undecoded(Path content, String path, @Nullable LocalDate modifiedOn) {
        return new DroppedFile(path, modifiedOn, StoredAudio.of(content), null, 0, null);
    }

    static DroppedFile refused(String path, String fault) {
        return new DroppedFile(path, null, new StoredAudio("", 0), null, 0, Text.shortened(Text.tidy(fault)));
    }
}
