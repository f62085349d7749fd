package org.auscult.clinic.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.lang3.StringUtils;
import org.auscult.clinic.recording.Playback;
import org.auscult.sound.Sound;

/** A report with its sounds, for a colleague who has no account. */
public final class Referral {

    private final ReportContent report;
    private final byte[] pdf;

    Referral(ReportContent report, byte[] pdf) {
        this.report = report;
        this.pdf = pdf;
    }

    public String fileName() {
        return report.fileName() + "-referral.zip";
    }

    /** Holds one sound in memory at a time. The WAVs are numbered in the report's order. */
    public void writeZip(OutputStream out, Function<UUID, Optional<Playback>> playbacks) throws IOException {
        var zip = new ZipOutputStream(out);
        zip.putNextEntry(new ZipEntry(safe(report.fileName()) + ".pdf"));
        zip.write(pdf);
        int number = 1;
        for (ReportContent.Entry entry : report.recordings()) {
            String title = safe(report.titleOf(entry).toLowerCase(Locale.ROOT));
            String name = String.format(Locale.ROOT, "%02d-%s", number++, title);
            Sound sound = playbacks.apply(entry.id()).map(Playback::sound).orElse(null);
            if (sound == null) {
                zip.putNextEntry(new ZipEntry(name + "-erased.txt"));
                zip.write("This recording was another patient's, and has been erased.\n".getBytes(UTF_8));
            } else {
                zip.putNextEntry(new ZipEntry(name + ".wav"));
                sound.writeWav(0, sound.wavLength(), zip);
            }
        }
        zip.close();
    }

    /** Record numbers and tags are typed, and must not become a path. */
    private static String safe(String name) {
        return StringUtils.strip(name.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-"), "-");
    }
}
