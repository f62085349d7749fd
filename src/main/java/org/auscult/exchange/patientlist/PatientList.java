package org.auscult.exchange.patientlist;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.auscult.base.RefusedException;
import org.auscult.base.Slugs;
import org.auscult.base.Text;
import org.auscult.base.Times;
import org.auscult.clinic.patient.Contact;
import org.auscult.clinic.patient.DuplicateCheck;
import org.auscult.clinic.patient.Folding;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.patient.Sex;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.Table;
import org.auscult.exchange.patientlist.ListedPatient.Outcome;
import org.jspecify.annotations.Nullable;

/** Compares each row of a file with the clinic's patients and with the rows above it. */
final class PatientList {

    static final int MOST_ROWS = 5_000;
    private static final int MOST_MEGABYTES = 5;
    private static final String MRN = "record-number|mrn|medical-record-number";
    private static final String FAMILY_NAME = "family-name|familyname|last-name|surname";
    private static final String GIVEN_NAME = "given-name|givenname|first-name";
    private static final String BIRTH_DATE = "birth-date|birthdate|date-of-birth|dob";

    /** Slashes only after the year, since otherwise they do not tell the day from the month. */
    private static final DateTimeFormatter DAY = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .appendPattern("[uuuu-MM-dd][uuuu/M/d][d.M.uuuu][d-MMM-uuuu][d MMM uuuu][d MMMM uuuu]")
            .appendPattern("[MMM d, uuuu][MMMM d, uuuu]")
            .toFormatter(Locale.ENGLISH)
            .withResolverStyle(ResolverStyle.STRICT);

    /** Under each thing that a likely duplicate shares with them. */
    private final ListMultimap<Object, PatientDetails> known = ArrayListMultimap.create();

    private PatientList() {}

    static List<ListedPatient> read(Path file, List<PatientDetails> registered) {
        Table table = tableIn(file);
        var list = new PatientList();
        registered.forEach(list::remember);
        return table.rows().stream().map(row -> list.judge(table, row)).toList();
    }

    private static Table tableIn(Path file) {
        try {
            if (Files.size(file) > MOST_MEGABYTES << 20) {
                throw RefusedException.tooLarge("A list cannot be larger than " + MOST_MEGABYTES + " MB.");
            }
            Table table = Table.read(file, MRN, FAMILY_NAME, BIRTH_DATE);
            if (table.rows().size() > MOST_ROWS) {
                throw RefusedException.tooLarge("A list cannot have more than " + MOST_ROWS + " patients. Split it.");
            }
            return table;
        } catch (IOException e) {
            throw RefusedException.invalid(String.valueOf(e.getMessage()).replace(file.toString(), "The list") + ".");
        }
    }

    private ListedPatient judge(Table table, Row row) {
        String place = row.place().lastPart();
        try {
            var details = PatientDetails.of(
                    table.cell(row, MRN),
                    table.cell(row, FAMILY_NAME),
                    table.cell(row, GIVEN_NAME),
                    dayOf(table.cell(row, BIRTH_DATE)),
                    sexOf(table.cell(row, "sex|gender")));
            var contact = Contact.of(table.cell(row, "phone|phone-number"), table.cell(row, "guardian"));
            return compared(new ListedPatient(place, Outcome.NEW, details, contact, ""), details);
        } catch (RefusedException e) {
            return new ListedPatient(place, Outcome.REFUSED, null, Contact.NONE, e.getMessage());
        }
    }

    private ListedPatient compared(ListedPatient listed, PatientDetails details) {
        List<PatientDetails> alike = keysOf(details)
                .flatMap(key -> known.get(key).stream())
                .filter(other -> DuplicateCheck.isLikely(details, other))
                .toList();
        Optional<PatientDetails> numbered = alike.stream()
                .filter(other -> other.mrn().equalsIgnoreCase(details.mrn()))
                .findFirst();
        if (numbered.isPresent()) {
            PatientDetails other = numbered.get();
            return other.birthDate().equals(details.birthDate())
                            && Folding.name(other).equals(Folding.name(details))
                    ? listed.with(Outcome.REGISTERED_ALREADY, "")
                    : listed.with(Outcome.REFUSED, "The number is taken by " + describe(other));
        }
        remember(details);
        return alike.isEmpty()
                ? listed
                : listed.with(Outcome.LIKELY_DUPLICATE, "Resembles " + describe(alike.getFirst()));
    }

    private void remember(PatientDetails details) {
        keysOf(details).forEach(key -> known.put(key, details));
    }

    private static Stream<Object> keysOf(PatientDetails details) {
        return Stream.of(Folding.number(details), Folding.name(details), details.birthDate());
    }

    private static String describe(PatientDetails other) {
        return "%s, record %s, born %s."
                .formatted(Text.isolated(other.name()), Text.isolated(other.mrn()), Times.format(other.birthDate()));
    }

    private static @Nullable LocalDate dayOf(String cell) {
        try {
            return cell.isEmpty() ? null : LocalDate.parse(cell, DAY);
        } catch (DateTimeParseException e) {
            throw RefusedException.invalid(
                    "The birth date " + Text.quoted(cell) + " is not a day like 1960-03-24 or 24.3.1960.");
        }
    }

    private static Sex sexOf(String cell) {
        return cell.isEmpty()
                ? Sex.UNKNOWN
                : Arrays.stream(Sex.values())
                        .filter(sex -> sex.name().startsWith(cell.toUpperCase(Locale.ROOT)))
                        .findFirst()
                        .orElseThrow(() -> RefusedException.invalid(
                                "The sex " + Text.quoted(cell) + " is none of " + Slugs.all(Sex.class) + "."));
    }
}
