package org.auscult.corpus.vocabulary;

import static org.auscult.corpus.vocabulary.Tokens.setOf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.auscult.label.Finding;

/** The words and phrases with which people describe what they heard. */
final class SoundTerms {

    static final String NORMAL = "normal";

    /** Stands for any added sound. Only its denial says something definite. */
    static final String ADVENTITIOUS = "adventitious";

    static final String COMMA = ",";

    /** The name of the sound that each word stands for. */
    static final Map<String, String> SOUNDS = sounds();

    /** These deny what follows. Stridor and rales are words of other languages too. */
    static final Set<String> DENIALS =
            setOf("no not nil without neither never denies kein keine ohne sin sans pas sem");

    /** These deny what precedes them, or else what follows. */
    static final Set<String> TRAILING_DENIALS = setOf("absent free negative neg none resolved gone false");

    static final Set<String> AFFIRMATIONS = setOf("present heard audible detected noted positive yes true");

    /** These end the reach of a denial. */
    static final Set<String> STOPS = setOf("; + but however with plus except then just");

    static final Set<String> DOUBTS = setOf("""
            ? possible possibly probable probably maybe perhaps likely unlikely suspected suspicious questionable query
            doubtful uncertain unsure unclear equivocal like vs versus if history hx previous previously prior cleared
            exclude excluded rule ruled cannot unable""");

    /** These tell where, when or how loud, or only join other words. */
    static final Set<String> QUALIFIERS = setOf("""
            inspiratory expiratory inspiration expiration insp exp biphasic early mid late end pan forced systolic
            diastolic holosystolic fine coarse medium wet dry moist velcro musical monophonic polyphonic sibilant sonorous
            high low pitch pitched mild moderate severe slight faint soft loud marked prolonged short few some rare
            occasional intermittent persistent continuous scattered diffuse widespread localised localized focal
            generalised generalized bilateral bilaterally bibasal bibasilar basal basilar base bases apical apex left right
            upper middle lower anterior posterior lateral lobe lobes zone zones field fields rul rml rll lul lll lung lungs
            chest breath breaths breathing respiratory respiration cycle sound sounds auscultation throughout both all any
            only also very a an the of for in on at to over during is are was were and or nor evidence sign signs other""");

    private static final Pattern TOKEN = Pattern.compile("[\\p{L}\\p{N}]+|[,;+?]");

    /** Phrases and signs, each with the plain words that replace it, in the order in which they are applied. */
    private static final List<Map.Entry<Pattern, String>> REWRITES = List.of(
            rewrite("[_\\h]+", " "),
            rewrite("^ ?(none|nil|nothing) ?$", NORMAL),
            rewrite("^ ?both ?$", "wheeze crackle"),
            rewrite("\\( ?[-−–] ?\\)|(?<=\\p{L}) ?[-−–] ?(?=$|[,;])|[-−–]ve\\b", " absent "),
            rewrite("^ ?[-−–](?=\\p{L})", "no "),
            rewrite("\\( ?\\++ ?\\)|\\+ve\\b", " present "),
            rewrite("[:=] ?(no|0|nil)\\b(?= ?($|[,;.]|\\p{L}+ ?[:=]))", " absent ;"),
            rewrite("[:=] ?1\\b", " present ;"),
            rewrite("\\b(no|nil|not|0)\\W*(?=$|[,;])", "absent"),
            rewrite("\\b(not|no longer|none)[ -](heard|present|audible|detected|noted|found)\\b", "absent"),
            rewrite("\\b(free (of|from)|clear of|absence of|lack of|negative for|w/o)\\b", "without"),
            rewrite("\\br/o\\b", "?"),
            rewrite("\\bnon(?=wheez|crack)", "non "),
            rewrite("\\bpleural[ -](friction[ -])?rubs?\\b", "pleuralrub"),
            rewrite("&", " and "),
            rewrite("[|\\n]|\\.(?= |$)(?<!insp\\.|exp\\.)", ";"));

    private SoundTerms() {}

    /** The words of a text, and the punctuation that matters. */
    static List<String> tokensOf(String text) {
        String plain = Tokens.plain(text);
        for (Map.Entry<Pattern, String> rewrite : REWRITES) {
            plain = rewrite.getKey().matcher(plain).replaceAll(rewrite.getValue());
        }
        return TOKEN.matcher(plain).results().map(MatchResult::group).toList();
    }

    private static Map.Entry<Pattern, String> rewrite(String phrase, String words) {
        return Map.entry(Pattern.compile(phrase), words);
    }

    private static Map<String, String> sounds() {
        Map<String, String> sounds = new HashMap<>();
        for (Finding finding : Finding.values()) {
            finding.words().forEach(word -> sounds.put(word, finding.learnedAs().orElse(finding.slug())));
        }
        Map.of(
                        NORMAL,
                        "normal clear vesicular unremarkable healthy nad nvbs ctab wnl",
                        ADVENTITIOUS,
                        "adventitious added abnormal abnormality abnormalities finding findings",
                        "rub",
                        "rub rubs",
                        "squawk",
                        "squawk squawks",
                        "cough",
                        "cough coughs coughing")
                .forEach((sound, words) -> setOf(words).forEach(word -> sounds.put(word, sound)));
        return Map.copyOf(sounds);
    }
}
