package org.auscult.clinic.inbox;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.auscult.clinic.patient.Folding;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.corpus.folder.FileNames;
import org.auscult.corpus.vocabulary.SiteNames;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/** A dropped file's name with its folders, and what they suggest. Where they are in doubt, they suggest nothing. */
final class InboxPath {

    private static final int MOST_WORDS = 60;
    private static final int MOST_WORDS_OF_A_NAME = 5;

    /** Shorter numbers count takes and tracks more often than patients. */
    private static final Pattern TELLING_NUMBER = Pattern.compile(".{4,}|(?=.*\\p{L}).{3}");

    private static final Pattern WORD_BREAK =
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=(?i)(?<!\\p{L})(?:" + PathWords.LABELS + "))(?=\\d)");
    private static final Pattern DIGIT_BREAK = Pattern.compile("(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

    /** A number with the word before it, if it has one. */
    private static final Pattern NUMBER = Pattern.compile("(?:(?<!\\S)(\\p{L}+) )?(\\d+)");

    private final PathDates dates;

    /** The file's name first, and then its folders from the nearest on. They hold no dates. */
    private final List<String> parts;

    /** The same, folded, with a space between any two words or numbers. */
    private final List<String> foldedParts;

    /** Each run of up to five words. */
    private final Set<List<String>> phrases = new HashSet<>();

    /** @param today the day on which the file arrived */
    InboxPath(String path, LocalDate today) {
        dates = new PathDates(FileNames.stem(path), today);
        String undated = dates.undatedPath();
        parts = List.of(undated.split("/", -1)).reversed();
        foldedParts = parts.stream()
                .map(part -> Folding.fold(WORD_BREAK.matcher(part).replaceAll(" ")))
                .map(part -> DIGIT_BREAK.matcher(part).replaceAll(" "))
                .toList();
        for (String spelling : List.of(undated, WORD_BREAK.matcher(undated).replaceAll(" "))) {
            List<String> words = Folding.words(spelling);
            addPhrases(words);
            addPhrases(words.stream().map(InboxPath::withoutUmlautSpelling).toList());
        }
    }

    private void addPhrases(List<String> words) {
        for (int from = Math.max(0, words.size() - MOST_WORDS); from < words.size(); from++) {
            for (int to = from + 1; to <= Math.min(words.size(), from + MOST_WORDS_OF_A_NAME); to++) {
                phrases.add(words.subList(from, to));
            }
        }
    }

    /** File names have Mueller for Müller, which is folded to muller. */
    static String withoutUmlautSpelling(String word) {
        return word.replaceAll("([aou])e", "$1");
    }

    /** What may be a patient's folded record number, without its spaces. */
    Set<String> possibleNumbers() {
        return phrases.stream().map(words -> String.join("", words)).collect(toSet());
    }

    /** What may be a patient's folded name. */
    Set<String> possibleNames() {
        return phrases.stream()
                .map(words -> String.join(" ", words.stream().sorted().toList()))
                .collect(toSet());
    }

    /** By the record number, or by the family and the given name without anybody else's number. */
    boolean mentions(PatientDetails patient) {
        return hasNumberOf(patient) || (hasNameOf(patient) && !hasOtherNumberThan(patient));
    }

    /** Whether it has any of the numbers or a word of the names, so that they may bear on a guess. */
    boolean touches(List<PatientDetails> identities) {
        return identities.stream().anyMatch(patient -> !partsWithout(patient).equals(foldedParts));
    }

    boolean hasNameOf(PatientDetails patient) {
        return !patient.givenName().isEmpty() && possibleNames().contains(Folding.name(patient));
    }

    /** Digits that the path keeps apart must be apart in the number too. A year, a count or the end of N-2002 is not a number. */
    boolean hasNumberOf(PatientDetails patient) {
        String number = Folding.number(patient);
        String spaced = withSpacesOnlyBetweenDigits(Folding.words(patient.mrn()));
        return TELLING_NUMBER.matcher(number).matches()
                && phrases.stream()
                        .map(InboxPath::withSpacesOnlyBetweenDigits)
                        .anyMatch(text -> text.equals(number) || text.equals(spaced))
                && (!spaced.matches("\\d+") || recordNumbersIn(foldedParts).anyMatch(number::equals));
    }

    private static String withSpacesOnlyBetweenDigits(List<String> words) {
        return String.join(" ", words).replaceAll("(?<!\\d) | (?!\\d)", "");
    }

    boolean hasOtherNumberThan(PatientDetails patient) {
        List<String> rest = partsWithout(patient);
        String own = Folding.number(patient);
        String letters = own.replaceFirst("\\d.*", "");
        return recordNumbersIn(rest).findAny().isPresent()
                || (!letters.isEmpty() && rest.stream().anyMatch(part -> part.matches("(.* )?" + letters + " \\d.*")))
                || Stream.concat(wordsOf(rest).stream(), dates.digits()).anyMatch(word -> resembles(word, own));
    }

    /**
     * What reads as a year, a date, a time or a count may be a namesake's number, if it is as long as the patient's and begins
     * alike. A short one would show its letters.
     */
    private static boolean resembles(String word, String number) {
        String digits = word.length() > 4 ? number.replaceAll("\\D", "") : number;
        return word.matches("\\d{2,}")
                && word.length() == digits.length()
                && !word.equals(digits)
                && digits.startsWith(word.substring(0, word.length() < 4 ? 1 : 2));
    }

    /** What looks like a record number, with the letter that begins it. */
    private Stream<String> recordNumbersIn(List<String> texts) {
        return texts.stream().flatMap(text -> NUMBER.matcher(text).results()).flatMap(found -> {
            String word = Objects.toString(found.group(1), "");
            String digits = found.group(2);
            if (word.length() == 1 && digits.length() > 1) {
                return Stream.of(word + digits);
            }
            boolean counts = dates.isYear(digits) || (word.matches(PathWords.COUNTERS) && digits.length() <= 4);
            boolean telling = word.matches(PathWords.LABELS) || (!counts && digits.matches("\\d{4,}|[1-9]\\d\\d"));
            return telling ? Stream.of(digits) : Stream.empty();
        });
    }

    PathDates dates() {
        return dates;
    }

    List<String> foldedParts() {
        return foldedParts;
    }

    /** The folded parts, without the patient's number and names. */
    List<String> partsWithout(@Nullable PatientDetails patient) {
        if (patient == null) {
            return foldedParts;
        }
        String family = String.join("", Folding.words(patient.familyName()));
        String given = String.join("", Folding.words(patient.givenName()));
        Pattern own = Pattern.compile(Stream.concat(
                        Stream.of(Folding.number(patient), family + given, given + family),
                        Folding.words(patient.name()).stream())
                .filter(word -> !word.isEmpty())
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(word -> word.replaceAll("(?<=.)(?=.)", " ?").replaceAll("[aou]", "$0e?"))
                .collect(joining("|", "(?<!\\S)(?:", ")(?!\\S)")));
        return foldedParts.stream()
                .map(part -> own.matcher(part).replaceAll(""))
                .toList();
    }

    static List<String> wordsOf(List<String> texts) {
        return List.of(StringUtils.split(String.join(" ", texts)));
    }

    /** A code such as AV counts only among known words, so the patient's own are taken out first. */
    Optional<ChestSite> site(@Nullable PatientDetails patient) {
        List<String> rest = partsWithout(patient).stream()
                .map(part -> part.replace("mrn", ""))
                .toList();
        String folder = rest.size() > 1 ? rest.get(1) : "";
        Optional<ChestSite> ofFolder = SiteNames.inFileName(folder).map(ChestSite::withoutZone);
        return SiteNames.inFileName(rest.getFirst())
                .or(() -> SiteNames.inFileName(parts.getFirst()))
                .or(() -> SiteNames.inFileName(folder + " " + rest.getFirst()))
                .filter(site -> ofFolder.map(site.withoutZone()::equals).orElse(true));
    }

    Optional<LocalDate> day(@Nullable PatientDetails patient, @Nullable LocalDate modifiedOn) {
        return dates.day(patient, wordsOf(partsWithout(patient)), modifiedOn);
    }
}
