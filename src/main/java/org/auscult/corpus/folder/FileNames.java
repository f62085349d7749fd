package org.auscult.corpus.folder;

import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;
import org.auscult.corpus.text.Words;
import org.jspecify.annotations.Nullable;

/** Classifies and compares file names, without regard to letter case or to the format that the audio was converted to. */
public final class FileNames {

    private static final Pattern AUDIO =
            Pattern.compile("(?i)\\.(wav|wave|flac|mp3|ogg|oga|opus|m4a|mp4|aac|webm|aif|aiff|wma|amr|3gp|caf)$");

    private FileNames() {}

    public static String of(@Nullable Path file) {
        return file == null ? "" : Objects.toString(file.getFileName(), "");
    }

    public static boolean isAudio(Path file) {
        return isAudio(of(file));
    }

    public static boolean isAudio(String name) {
        return AUDIO.matcher(name).find();
    }

    public static boolean isTable(Path file) {
        return of(file).matches("(?i)(?!~\\$).*\\.(csv|tsv|xlsx)"); // Excel's lock files begin with ~$
    }

    public static boolean mayHoldLabels(Path file) {
        return isTable(file) || of(file).matches("(?i).*\\.(txt|json)");
    }

    /** Only audio extensions are removed, because some names hold other dots. */
    public static String stem(String name) {
        return AUDIO.matcher(name).replaceFirst("");
    }

    public static String stem(Path audio) {
        return stem(of(audio));
    }

    /** What a label file's mention of a recording has in common with the recording's own name. */
    public static String key(String mention) {
        return Words.fold(stem(mention.substring(Math.max(mention.lastIndexOf('/'), mention.lastIndexOf('\\')) + 1)));
    }

    public static String key(Path audio) {
        return key(of(audio));
    }
}
