package org.auscult.corpus.layout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.auscult.Bounded;
import org.auscult.corpus.Damage;
import org.auscult.corpus.Fixture;
import org.auscult.corpus.UnreadableCorpusException;

class CorpusPropertiesTest {

    private static final String UUID = "00000000-0000-0000-0000-000000000000";

    record Case(String audio, String name, byte[] labels) {

        Case(String audio, String name, String labels) {
            this(audio, name, labels.getBytes(UTF_8));
        }
    }

    private Path root;

    @BeforeTry
    void create() throws IOException {
        root = Files.createTempDirectory("auscult-corpus");
    }

    @AfterTry
    void delete() throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    @Property(seed = "4", tries = 1500)
    void aDamagedLabelFileIsReadOrRefusedByName(@ForAll("damaged") Case damaged) throws IOException {
        Fixture folder = new Fixture(root).audio(damaged.audio()).bytes(damaged.name(), damaged.labels());
        Bounded.to(100, () -> {
            try {
                assertThat(folder.read().recordings())
                        .extracting("audio")
                        .containsExactly(root.resolve(damaged.audio()));
            } catch (UnreadableCorpusException refusal) {
                assertThat(refusal).hasMessageStartingWith(root.toString()).hasMessageNotContaining("Exception");
            }
        });
    }

    @Provide
    Arbitrary<Case> damaged() throws IOException {
        String icbhi = "1_1b1_Al_sc_Meditron";
        return Arbitraries.of(
                        new Case(
                                "a.wav",
                                "labels.csv",
                                "file,patient,label,site,age,sex,split\na.wav,1,copd,trachea,3.5,f,train\n"),
                        new Case("a.wav", "labels.xlsx", workbook()),
                        new Case("H1_L1.wav", "labels.csv", "Patient ID,Diagnosis\nH1,COPD4\n"),
                        new Case("a.wav", "labels.csv", "label,take_1,take_2\ncopd,a,\n"),
                        new Case(icbhi + ".wav", "patient_diagnosis.csv", "1,COPD\n2,URTI\n"),
                        new Case(icbhi + ".wav", "demographic_info.txt", "1 3 F NA 19 99\n"),
                        new Case(icbhi + ".wav", "ICBHI_challenge_train_test.txt", icbhi + "\ttest\n"),
                        new Case(
                                "normal__200001010000.wav",
                                "set_a.csv",
                                "fname,label\nset_a/normal__200001010000.wav,normal\n"),
                        new Case("a0001.wav", "REFERENCE_withSQI.csv", "a0001,-1,0\na0002,1,1\n"),
                        new Case("1_3.5_0_p2_1.wav", "SPRSound_patient_summary.csv", "patient_num,disease\n1,Asthma\n"),
                        new Case("1_AV.wav", "1_AV.tsv", "0\t1\t0\n1\t1.1\t1\n1.1\t1.4\t2\n"),
                        new Case("1_AV.wav", "1.txt", "1 1 4000\n#Murmur: Present\n#Murmur locations: AV\n"),
                        new Case(
                                "1_AV.wav",
                                "training_data.csv",
                                "Patient ID,Murmur,Murmur locations,Additional ID\n1,Present,AV,2\n"),
                        new Case("a0001.wav", "REFERENCE.csv", "a0001,-1\na0002,1\n"),
                        new Case("x/cough-heavy.wav", "combined_data.csv", "id,a,covid_status,g\nx,30,healthy,male\n"),
                        new Case("x/cough-heavy.wav", "x/metadata.json", "{\"a\": 30, \"covid_status\": \"healthy\"}"),
                        new Case(
                                UUID + ".mp3",
                                "metadata.json",
                                "[{\"filename\": \"" + UUID + ".mp3\", \"covid19\": true, \"source\": \"telegram\"}]"))
                .flatMap(sound -> Damage.of(sound.labels()).map(bytes -> new Case(sound.audio(), sound.name(), bytes)));
    }

    private static byte[] workbook() throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook()) {
            var sheet = workbook.createSheet();
            List<String> cells = List.of("file", "patient", "label", "a.wav", "1", "copd");
            List.of(sheet.createRow(0), sheet.createRow(1))
                    .forEach(row -> IntStream.range(0, 3)
                            .forEach(column ->
                                    row.createCell(column).setCellValue(cells.get(3 * row.getRowNum() + column))));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        }
    }
}
