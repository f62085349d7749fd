package org.auscult.clinic.question;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.auscult.clinic.patient.Folding;

/** Finds a person's names in a text, however they are spelt, and tells them from ordinary words. In doubt, a word is a name. */
final class Names {

    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}&&[^" + Redaction.UNSPACED + "]]+");
    private static final Pattern WORD_OR_MASK = Pattern.compile(Redaction.ANY_MASK + "|" + WORD.pattern());
    private static final Pattern UNSPACED_WORD = Pattern.compile(Redaction.UNSPACED + "+");
    private static final Pattern SENTENCE_END = Pattern.compile("[.!?:;\\n]");
    private static final Set<String> TITLES =
            Set.of("mr", "mrs", "ms", "miss", "mx", "master", "baby", "patient", "pt", "named", "called");

    /** Without its accent, a shorter name becomes another word too easily, as "Doe" becomes "do". */
    private static final int SHORTEST_RESPELT = 5;

    private static final Set<String> ORDINARY = ordinaryWords();

    private final Set<String> spellings = new HashSet<>();
    private final List<String> unspaced = new ArrayList<>();
    private final List<NameForms> forms;

    private final String mask;

    record Name(String family, String given) {}

    Names(List<Name> names, String mask) {
        this.mask = mask;
        for (Name person : names) {
            String family = person.family;
            String given = person.given;
            String whole = family + " " + given;
            Stream.concat(
                            partsOf(whole, WORD),
                            Stream.of(family + given, given + family, family, given)
                                    .map(Names::joined))
                    .filter(word -> word.length() > 1)
                    .forEach(word -> spellings.addAll(spellingsOf(word)));
            Stream.of(family + given, whole)
                    .flatMap(name -> partsOf(name, UNSPACED_WORD))
                    .forEach(unspaced::add);
        }
        forms = spellings.stream().map(NameForms::new).toList();
    }

    String maskIn(String typed) {
        String text = typed;
        for (String name : unspaced) {
            // A single character is also a word, unless a form of address follows.
            text = text.replaceAll(name + (name.length() > 1 ? "" : "(?=先生|女士|小姐|太太|さん|様|ちゃん|くん|씨|님)"), mask);
        }
        List<MatchResult> words = WORD_OR_MASK.matcher(text).results().toList();
        var masked = new StringBuilder(text);
        for (int i = words.size() - 1; i >= 0; i--) {
            if (isName(text, words, i)) {
                masked.replace(words.get(i).start(), words.get(i).end(), mask);
            }
        }
        return masked.toString();
    }

    private boolean isName(String text, List<MatchResult> words, int index) {
        String word = words.get(index).group();
        boolean capital = !Character.isLowerCase(word.charAt(0));
        if (isSpeltAsName(word)) {
            return capital || !isOrdinary(word) || opensSentence(text, words, index) || standsLikeAName(words, index);
        }
        boolean capitalised = capital && StringUtils.isMixedCase(word);
        return !word.startsWith("[")
                && (!isOrdinary(word) || (capitalised && !opensSentence(text, words, index)))
                && spellingsOf(word).stream()
                        .anyMatch(spelling -> forms.stream().anyMatch(name -> name.include(spelling, capitalised)));
    }

    private boolean isSpeltAsName(String word) {
        return !word.startsWith("[") && spellingsOf(word).stream().anyMatch(spellings::contains);
    }

    /** As "long" does in "mrs long" and "long's cough", but not in "a long expiration". */
    private boolean standsLikeAName(List<MatchResult> words, int index) {
        String before = index == 0 ? "" : words.get(index - 1).group();
        String after = index + 1 == words.size() ? "" : words.get(index + 1).group();
        return TITLES.contains(Folding.fold(before))
                || after.equals("s")
                || isSpeltAsName(before)
                || isSpeltAsName(after);
    }

    private static boolean opensSentence(String text, List<MatchResult> words, int index) {
        return index == 0
                || SENTENCE_END
                        .matcher(text.substring(
                                words.get(index - 1).end(), words.get(index).start()))
                        .find();
    }

    private static boolean isOrdinary(String word) {
        return ORDINARY.contains(word.toLowerCase(Locale.ROOT));
    }

    /** Müller, Mueller and Muller have one in common. */
    private static List<String> spellingsOf(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        String plain = Folding.fold(lower);
        String spelt = Folding.fold(StringUtils.replaceEach(
                lower, new String[] {"ä", "ö", "ü", "ø", "å"}, new String[] {"ae", "oe", "ue", "oe", "aa"}));
        return List.of(
                plain,
                spelt,
                plain.length() < SHORTEST_RESPELT ? plain : plain.replaceAll("(?<=[aou])e(?=.)|(?<=a)a", ""));
    }

    private static String joined(String name) {
        return partsOf(name, WORD).collect(Collectors.joining());
    }

    private static Stream<String> partsOf(String name, Pattern part) {
        return part.matcher(name).results().map(MatchResult::group);
    }

    private static Set<String> ordinaryWords() {
        try (InputStream list = Objects.requireNonNull(Names.class.getResourceAsStream("ordinary-words.txt"))) {
            return new String(list.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .flatMap(line -> partsOf(line, WORD))
                    .collect(Collectors.toSet());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
