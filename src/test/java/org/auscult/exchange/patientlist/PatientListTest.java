package org.auscult.exchange.patientlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.auscult.base.Slugs;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.patient.Sex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatientListTest {

    private static final String HEADER = "Record number;Surname;First name;Date of birth;Sex\n";
    private static final PatientDetails KNOWN =
            new PatientDetails("A-1", "Müller", "Anna", LocalDate.of(1960, 3, 4), Sex.FEMALE);

    @TempDir
    private Path folder;

    @Test
    void eachRowIsComparedWithTheClinicAndTheRowsAbove() throws IOException {
        List<ListedPatient> rows = read(HEADER + """
        a-1;Muller;Anna;4.3.1960;f
        A-1;Other;Otto;1970-01-01;M
        B-2;Mueller;Anna;1960-03-04;
        C-3;New;Nina;1980-05-06;female
        C-3;New;Nina;1980-05-06;female
        D-4;New;Nina;1980-06-05;female
        E-5;Slash;Sam;03/04/1960;
        F-6;Leap;Lee;30.2.1960;
        G-7;Coded;Cy;1990-01-01;2
        """);

        assertThat(rows)
                .map(row -> Slugs.of(row.outcome()))
                .containsExactly(
                        "registered-already",
                        "refused",
                        "likely-duplicate",
                        "new",
                        "registered-already",
                        "likely-duplicate",
                        "refused",
                        "refused",
                        "refused");
        assertThat(rows.get(1).row() + ": " + rows.get(1).remark())
                .isEqualTo("row 3: The number is taken by Müller, Anna, record A-1, born 4 Mar 1960.");
    }

    @Test
    void readsAWorkbookWithItsDatesAndLeadingZeros() throws IOException {
        Path file = folder.resolve("list");
        try (var book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            var header = book.createSheet().createRow(0);
            var row = header.getSheet().createRow(1);
            List<String> names = List.of("MRN", "Birth date", "Family name");
            List<String> formats = List.of("00000", "m/d/yy", "@");
            for (int column = 0; column < names.size(); column++) {
                header.createCell(column).setCellValue(names.get(column));
                var style = book.createCellStyle();
                style.setDataFormat(book.createDataFormat().getFormat(formats.get(column)));
                row.createCell(column).setCellStyle(style);
            }
            row.getCell(0).setCellValue(42);
            row.getCell(1).setCellValue(LocalDate.of(1960, 3, 4));
            row.getCell(2).setCellValue("Tester");
            book.write(out);
        }

        assertThat(PatientList.read(file, List.of()))
                .map(ListedPatient::details)
                .containsExactly(new PatientDetails("00042", "Tester", "", LocalDate.of(1960, 3, 4), Sex.UNKNOWN));
    }

    @Test
    void refusesWhatIsNoListOrTooLong() {
        assertThatThrownBy(() -> read("mrn,surname\n1,Tester"))
                .hasMessageStartingWith("The list")
                .hasMessageContaining("birth-date");
        assertThatThrownBy(() -> read(HEADER + "1;a;b;1960-03-04;f\n".repeat(PatientList.MOST_ROWS + 1)))
                .hasMessageContaining("Split it");
    }

    @Test
    void anyCellsGiveAnOutcomeForEachRow() throws IOException {
        var random = new Random(1);
        List<String> cells = List.of(
                "",
                "1",
                "Tester",
                "1960-03-04",
                "4.3.1960",
                "1960-03-044.3.1961",
                "+99999-01-01",
                "2999-01-01",
                "=1+1",
                "\u202Ef",
                "x".repeat(300));
        String rows = Stream.generate(() -> "1"
                        + random.ints(5, 0, cells.size()).mapToObj(cells::get).collect(Collectors.joining(";")))
                .limit(300)
                .collect(Collectors.joining("\n"));

        assertThat(read(HEADER + rows))
                .hasSize(300)
                .allMatch(row -> row.details() != null || !row.remark().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"1960/03/04", "04-MAR-1960", "4 Mar 1960", "4 March 1960", "Mar 4, 1960", "March 4, 1960"})
    void readsADateThatCanMeanOnlyOneDay(String day) throws IOException {
        assertThat(read(HEADER + "Z-9;Dated;Test;" + day + ";f\n"))
                .map(listed -> listed.details().birthDate())
                .containsExactly(LocalDate.of(1960, 3, 4));
    }

    private List<ListedPatient> read(String text) throws IOException {
        return PatientList.read(Files.writeString(folder.resolve("list"), text), List.of(KNOWN));
    }
}
