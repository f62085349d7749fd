package org.auscult.clinic.recording;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.auscult.sound.ChestSite;

/** Guesses a position from a file's name. When the name fits two positions it does not guess. */
public final class SiteGuess {

    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    /** ICBHI's and CirCor's codes, and the usual abbreviations. */
    private static final Map<ChestSite, Pattern> NAMES = Map.ofEntries(
            named(ChestSite.TRACHEA, "tc|trachea|tracheal"),
            sided(ChestSite.ANTERIOR_LEFT, "al", "anterior|ant|front", "left|lt|l"),
            sided(ChestSite.ANTERIOR_RIGHT, "ar", "anterior|ant|front", "right|rt|r"),
            sided(ChestSite.LATERAL_LEFT, "ll", "lateral|lat|side|axilla", "left|lt|l"),
            sided(ChestSite.LATERAL_RIGHT, "lr", "lateral|lat|side|axilla", "right|rt|r"),
            sided(ChestSite.POSTERIOR_LEFT, "pl", "posterior|post|back", "left|lt|l"),
            sided(ChestSite.POSTERIOR_RIGHT, "pr", "posterior|post|back", "right|rt|r"),
            named(ChestSite.AORTIC, "av|aortic"),
            named(ChestSite.PULMONIC, "pv|pulmonic"),
            named(ChestSite.TRICUSPID, "tv|tricuspid"),
            named(ChestSite.MITRAL, "mv|mitral"),
            named(ChestSite.COUGH, "coughs?|coughing"),
            named(ChestSite.SPEECH, "speech|counting|vowel"));

    /** Also part of many names of lung recordings, so it counts only when nothing else does. */
    private static final Pattern BREATH = Pattern.compile("^(breath|breathing)( (deep|shallow))?$");

    private SiteGuess() {}

    public static Optional<ChestSite> from(String fileName) {
        String words = String.join(" ", WORD_BREAK.split(fileName.replaceFirst("\\.\\w{2,4}$", "")))
                .strip()
                .toLowerCase(Locale.ROOT);
        List<ChestSite> fitting = NAMES.entrySet().stream()
                .filter(name -> name.getValue().matcher(words).find())
                .map(Map.Entry::getKey)
                .toList();
        if (fitting.size() == 1) {
            return Optional.of(fitting.getFirst());
        }
        return BREATH.matcher(words).find() ? Optional.of(ChestSite.BREATH) : Optional.empty();
    }

    private static Map.Entry<ChestSite, Pattern> named(ChestSite site, String names) {
        return Map.entry(site, Pattern.compile(word(names)));
    }

    private static Map.Entry<ChestSite, Pattern> sided(ChestSite site, String code, String wall, String side) {
        return Map.entry(site, Pattern.compile("%s|^(?=.*%s)(?=.*%s)".formatted(word(code), word(wall), word(side))));
    }

    private static String word(String alternatives) {
        return "(?<!\\S)(?:" + alternatives + ")(?!\\S)";
    }
}
