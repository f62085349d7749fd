package org.auscult.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Subject;
import org.auscult.corpus.Zips;
import org.auscult.lab.imports.LabelledJson;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@OnSharedPortal
class ImportsIT {
    private final SharedPortal shared;
    private final Client admin;
    private final Curator curator;

    ImportsIT(SharedPortal shared) {
        this.shared = shared;
        this.admin = shared.admin();
        this.curator = new Curator(admin);
    }

    @Test
    void repeatingAnImportAddsNothingTwice(@TempDir Path folder) throws Exception {
        Map<String, byte[]> study = Curator.study("repeated");
        for (var file : study.entrySet()) {
            Files.write(folder.resolve(file.getKey()), file.getValue());
        }
        Portal.Outcome first = Portal.run(
                "dataset",
                "import",
                folder.toString(),
                "--data",
                shared.portal().data().toString());
        assertThat(first.err()).contains("Added 6 recordings");

        assertThat(curator.importAll(Map.of("study.zip", Zips.of(study))).string("id"))
                .isEqualTo(first.out().strip());

        study.put("new.wav", Synthesizer.crackling(3, 77).toWav());
        study.put("empty.wav", new byte[0]);
        study.put(
                "labels.csv",
                (new String(study.get("labels.csv"), UTF_8) + "new.wav;repeated-6;x\nempty.wav;repeated-7;x")
                        .getBytes(UTF_8));
        Client.Reply grown = curator.importAll(study);
        assertThat(Stream.of("added", "known", "refused").map(grown::string)).containsExactly("1", "6", "1");
        assertThat(admin.get("imports/" + grown.string("id") + "/refused").text())
                .contains("empty.wav", "0 bytes");
        admin.delete("imports/" + grown.string("id")).isProblem(409, "cannot be discarded");
    }

    @Test
    void anImportThatACrashCutShortGoesOnFromItsLastFile() throws Exception {
        String id = curator.preview(Curator.study("resumed")).string("id");
        var refused = new LabelledRecording(
                Path.of("resumed-0.wav"),
                new Subject("table/resumed-0", null, null),
                new Labels("healthy", null, List.of(), false),
                null,
                "unknown",
                null);
        try (Connection connection = DriverManager.getConnection(shared.portal().databaseUrl());
                var sql = connection.createStatement()) {
            sql.execute("""
                    insert into import_item values (gen_random_uuid(), '%1$s', 'resumed-0.wav', null, 'Before the crash', '%2$s');
                    update dataset_import set state = 'IMPORTING', refused = 1 where id = '%1$s'
                    """.formatted(id, LabelledJson.of(refused)));
        }

        assertThat(Stream.of("state", "added", "refused").map(curator.awaitJob(id)::string))
                .containsExactly("done", "5", "1");
    }

    @Test
    void aWorkbookBesideAnArchiveLabelsIt() throws Exception {
        var table = new ByteArrayOutputStream();
        try (var workbook = new XSSFWorkbook()) {
            var sheet = workbook.createSheet();
            for (List<String> cells :
                    List.of(List.of("File", "Patient", "Label"), List.of("workbook-1", "P1", "From Excel"))) {
                var row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                cells.forEach(
                        text -> row.createCell(row.getPhysicalNumberOfCells()).setCellValue(text));
            }
            workbook.write(table);
        }

        Client.Reply previewed = curator.preview(
                Map.of("audio.zip", Zips.of(Curator.study("workbook")), "my.xlsx", table.toByteArray()));

        assertThat(previewed.text()).contains("\"labels\":{\"from-excel\":1}", "\"added\":0");
        assertThat(admin.delete("imports/" + previewed.string("id")).status()).isEqualTo(204);
    }

    @Test
    void refusalsNameTheirCauseAndNoFolderOfTheServer() throws Exception {
        Client.Reply faulty =
                curator.preview(Map.of("a.wav", new byte[1], "t.csv", "file,patient,label\na.wav,,x".getBytes(UTF_8)));
        String open = "imports/"
                + admin.post("imports", Map.of("name", "Test import")).string("id");

        assertThat(admin.get(open).string("name")).startsWith("Test import (").isNotEqualTo(faulty.string("name"));
        assertThat(faulty.string("problem")).startsWith("t.csv, row 2").contains("the patient is missing");
        admin.post("imports/" + faulty.string("id") + "/start", Map.of()).isProblem(409, "row 2");
        assertThat(curator.preview(Map.of("a.wav", new byte[1])).string("problem"))
                .startsWith("The upload is in none");
        assertThat(curator.preview(Map.of("a.zip", Zips.of(Map.of("../a.wav", new byte[1]))))
                        .string("problem"))
                .contains("leads outside");
        curator.send(open, "../a.wav", new byte[1]).isProblem(422, "plain file name");
        admin.post(open + "/preview", Map.of()).isProblem(422, "No file");
        admin.post(open + "/start", Map.of()).isProblem(409, "previewed");
    }

    @Test
    void researchSubjectsAndTheirImportsAreKeptFromPhysicians() {
        Client physician = shared.physician();
        String examsBefore = physician.get("exams?stage=all").string("total");
        String imported = curator.importAll(Curator.study("hidden")).string("id");
        UUID recording = curator.rows(curator.dataset("lung-disease", Map.of("imports", List.of(imported))))
                .getFirst()
                .id();

        assertThat(physician.get("exams?stage=all").string("total")).isEqualTo(examsBefore);
        assertThat(physician.get("patients?search=hidden").string("total")).isEqualTo("0");
        physician.get("recordings/" + recording).isProblem(404, "recording");
        physician.get("recordings/" + recording + "/original").isProblem(404, "recording");
        physician
                .post("recordings/" + recording + "/void", Map.of("reason", "Test"))
                .isProblem(404, "recording");
        for (String path : List.of("imports", "datasets", "dataset-versions")) {
            physician.get(path).isProblem(403, "role");
            shared.specialist().get(path).isProblem(403, "role");
        }
    }
}
