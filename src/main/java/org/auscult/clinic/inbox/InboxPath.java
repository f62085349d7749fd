package org.auscult.clinic.inbox;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.auscult.clinic.patient.Folding;
import org.auscult.clinic.patient.Patient;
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
            Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=(?i)(?<!\\p{L})(?:mrn|id|pt|pat|patient))(?=\\d)");
    private static final Pattern YEAR_FIRST = Pattern.compile("(?<!\\d)(\\d{4})([-_./])(\\d\\d)\\2(\\d\\d)(?!\\d)");
    private static final Pattern YEAR_LAST =
            Pattern.compile("(?<!\\d)(\\d\\d?)([-_.])(\\d\\d?)\\2((?:19|20)\\d\\d)(?!\\d)");
    private static final Pattern COMPACT =
            Pattern.compile("(?<!\\d)(20\\d\\d)()(\\d\\d)(\\d\\d)(?=\\d{4}(?!\\d)|\\d{6}(?!\\d)|(?!\\d))");

    /** No digital stethoscope is older, and a device whose clock was never set writes such a date. */
    private static final LocalDate EARLIEST = LocalDate.of(2000, 1, 2);

    /** The file's name first, and then its folders from the nearest on. */
    private final List<String> parts;

    /** Each run of up to five words. */
    private final Set<List<String>> phrases = new HashSet<>();

    private final String path;

    InboxPath(String path) {
        this.path = FileNames.stem(path);
        this.parts = List.of(path.split("/", -1)).reversed();
        String undated =
                YEAR_LAST.matcher(YEAR_FIRST.matcher(this.path).replaceAll(" ")).replaceAll(" ");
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
    private static String withoutUmlautSpelling(String word) {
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

    /** By the record number, or by the family and the given name together. */
    boolean mentions(PatientDetails patient) {
        return hasNumberOf(patient) || hasNameOf(patient);
    }

    /** The one patient who is mentioned. Of namesakes, it is the one whose number is there too. */
    Optional<Patient> patientAmong(List<Patient> candidates) {
        List<Patient> numbered =
                candidates.stream().filter(one -> hasNumberOf(one.getDetails())).toList();
        List<Patient> byNumber = numbered.stream()
                .filter(one -> numbered.stream()
                        .noneMatch(other -> isPartOf(numberOf(one.getDetails()), numberOf(other.getDetails()))))
                .toList();
        List<Patient> byName =
                candidates.stream().filter(one -> hasNameOf(one.getDetails())).toList();
        List<Patient> agreed = byName.isEmpty()
                ? byNumber
                : byName.stream()
                        .filter(one -> byNumber.isEmpty() || byNumber.contains(one))
                        .toList();
        return agreed.size() == 1 ? Optional.of(agreed.getFirst()) : Optional.empty();
    }

    private static boolean isPartOf(String number, String longer) {
        return longer.length() > number.length() && longer.contains(number);
    }

    /** Digits that the path keeps apart, as in a time of day, must be apart in the number too. */
    private boolean hasNumberOf(PatientDetails patient) {
        String number = numberOf(patient);
        String spaced = withSpacesOnlyBetweenDigits(Folding.words(patient.mrn()));
        return TELLING_NUMBER.matcher(number).matches()
                && phrases.stream()
                        .map(InboxPath::withSpacesOnlyBetweenDigits)
                        .anyMatch(text -> text.equals(number) || text.equals(spaced));
    }

    private static String withSpacesOnlyBetweenDigits(List<String> words) {
        return String.join(" ", words).replaceAll("(?<!\\d) | (?!\\d)", "");
    }

    private static String numberOf(PatientDetails patient) {
        return String.join("", Folding.words(patient.mrn()));
    }

    private boolean hasNameOf(PatientDetails patient) {
        return !patient.givenName().isEmpty() && possibleNames().contains(Folding.name(patient));
    }

    /** A code such as AV counts only among known words, so the patient's own are taken out first. */
    Optional<ChestSite> site(@Nullable PatientDetails patient) {
        String name = FileNames.stem(parts.getFirst());
        String folder = parts.size() > 1 ? parts.get(1) : "";
        return SiteNames.inFileName(without(patient, name))
                .or(() -> SiteNames.inFileName(parts.getFirst()))
                .or(() -> SiteNames.inFileName(without(patient, folder + " " + name)));
    }

    private static String without(@Nullable PatientDetails patient, String text) {
        Set<String> own = new HashSet<>(
                patient == null
                        ? List.of()
                        : Folding.words(patient.name() + " " + patient.mrn() + " mrn " + numberOf(patient)));
        return Folding.words(WORD_BREAK.matcher(text).replaceAll(" ")).stream()
                .filter(word -> !own.contains(word) && !own.contains(withoutUmlautSpelling(word)))
                .collect(joining(" "));
    }

    /** The last plausible date in the path that is not the patient's own, or else the file's date, or else today. */
    LocalDate day(@Nullable PatientDetails patient, @Nullable LocalDate modifiedOn, LocalDate today) {
        var found = new TreeMap<Integer, LocalDate>();
        Stream.concat(YEAR_FIRST.matcher(path).results(), COMPACT.matcher(path).results())
                .filter(date -> patient == null
                        || !numberOf(patient).contains(date.group().replaceAll("\\D", "")))
                .forEach(date -> dayOf(date.group(1), date.group(3), date.group(4))
                        .ifPresent(day -> found.put(date.start(), day)));
        YEAR_LAST
                .matcher(path)
                .results()
                .forEach(date -> dayOfYearLast(date).ifPresent(day -> found.put(date.start(), day)));
        Stream<LocalDate> named = found.descendingMap().values().stream()
                .filter(day -> patient == null || !day.equals(patient.birthDate()));
        return Stream.concat(named, Stream.ofNullable(modifiedOn))
                .filter(day -> !day.isBefore(EARLIEST) && !day.isAfter(today))
                .findFirst()
                .orElse(today);
    }

    /** With dots, the day comes first. Otherwise 03-04-2026 may be March or April, and tells nothing. */
    private static Optional<LocalDate> dayOfYearLast(MatchResult date) {
        Optional<LocalDate> dayFirst = dayOf(date.group(4), date.group(3), date.group(1));
        Optional<LocalDate> monthFirst = dayOf(date.group(4), date.group(1), date.group(3));
        if (date.group(2).equals(".") || monthFirst.isEmpty() || monthFirst.equals(dayFirst)) {
            return dayFirst;
        }
        return dayFirst.isEmpty() ? monthFirst : Optional.empty();
    }

    private static Optional<LocalDate> dayOf(String year, String month, String day) {
        try {
            return Optional.of(LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
