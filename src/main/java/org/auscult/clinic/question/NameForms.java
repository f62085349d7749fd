package org.auscult.clinic.question;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** What grammar or a slip makes of one word of a name. All words here are folded. */
final class NameForms {

    /** A shorter name is one letter or an ending away from too many words, as "Tim" is from "time". */
    private static final int SHORTEST_TELLING = 5;

    /** The cases and possessives of the Slavic languages, and the possessive s. */
    private static final String ENDING = "s|[aeiouy]|i?(?:e[jm]?|ego|emu|eho)|[iy](?:mi?|ch)|om|ou|ami|ach|in[aeou]?"
            + "|o[vw](?:[aeiouy]|ie|ej|ou|na)?|[аеиоуыэюяієь]|[ое](?:и|ю|м|го|му|ві)|[иы](?:[еимх]|ми)|[ая](?:ми?|х)|ую|ая|ью"
            + "|(?:[ое]в|ин)(?:[аеуы]|ои)?";

    /** Arabic and Hebrew join conjunctions, prepositions and the article to the next word. */
    private static final String PREFIX = "[وف]?(?:يا|[بلك]?(?:ال)?|لل)|[והבלמשכ]{1,3}|[ae]l";

    /** A name's own ending, and how its stem changes: Marek and Marka, Павел and Павла, Marta and Marcie. */
    private static final List<Change> STEM_CHANGES = List.of(
            new Change("(?<=..)(?:[aeiouyаеиоуыяіь]|[иыоі]и|ая)$", ""),
            new Change("^ال(?=..)", ""),
            new Change("(?<=..)(?:i?e|[ео])(?=[cklкцл]$)", ""),
            new Change("(?<=^л)е(?=в$)", "ь"),
            new Change("k[aiy]?$|ta?$", "c"),
            new Change("(?<=[dr])a?$", "z"),
            new Change("ga$", "dz"));

    private record Change(String pattern, String replacement) {}

    private final String name;
    private final Pattern inflected;

    NameForms(String name) {
        this.name = name;
        Set<String> stems = new LinkedHashSet<>(List.of(name));
        STEM_CHANGES.forEach(change -> stems.add(name.replaceFirst(change.pattern(), change.replacement())));
        String anyStem = String.join("|", stems);
        inflected = Pattern.compile("(?:%s)(?:%s)(?:%s)?|(?:%2$s)(?:%3$s)".formatted(PREFIX, anyStem, ENDING));
    }

    /** @param capitalised whether the word was written with a capital and then small letters */
    boolean include(String word, boolean capitalised) {
        boolean telling = name.length() >= SHORTEST_TELLING;
        if (word.length() < 3 || name.length() < 3 || !(telling || capitalised || !word.matches("[a-z]+"))) {
            return false;
        }
        return inflected.matcher(word).matches()
                || ((telling || capitalised) && new DamerauLevenshteinDistance(1).apply(name, word) >= 0)
                // The longer endings of other languages, as in Finnish "Mikkolalle".
                || (telling && capitalised && word.startsWith(name) && word.length() <= name.length() + 4);
    }
}
