package org.auscult;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.auscult.annotation.label.Labelling;
import org.auscult.base.JsonConverter;
import org.auscult.clinic.analysis.StoredAnalysis;
import org.auscult.clinic.report.ReportContent;
import org.auscult.clinic.review.Assessment;
import org.auscult.lab.comparison.ComparisonResult;
import org.auscult.lab.dataset.Curation;
import org.auscult.lab.dataset.Profile;
import org.auscult.lab.erasure.Traces;
import org.auscult.lab.imports.LabelledJson;
import org.auscult.lab.imports.Preview;
import org.auscult.lab.retraining.Retraining;
import org.auscult.lab.retraining.RetrainingSettings;
import org.auscult.lab.retraining.StoredTrial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The JSON that release 0.1.0 stored is read whole, and written again as it was. */
class StoredJsonTest {
    private static final String BACKUP = "src/test/releases/0.1.0/backup.zip";
    private static final int COPY_HEADER_BYTES = 19;

    static Stream<Arguments> columns() {
        return Stream.of(
                arguments("annotation_outcome", "json", through(new Labelling.Converter())),
                arguments("submission", "json", through(new Labelling.Converter())),
                arguments("worksheet", "json", through(new Labelling.Converter())),
                arguments("review", "json", through(new Assessment.Converter())),
                arguments("report", "json", through(new ReportContent.Converter())),
                arguments("dataset", "curation", through(new Curation.Converter())),
                arguments("dataset_version", "curation", through(new Curation.Converter())),
                arguments("dataset_version", "profile", through(new Profile.Converter())),
                arguments("dataset_import", "preview", through(new Preview.Converter())),
                arguments("recording_analysis", "json", through(new StoredAnalysis.ResultConverter())),
                arguments("model_comparison", "json", through(new ComparisonResult.Converter())),
                arguments("retraining", "settings", through(new RetrainingSettings.Converter())),
                arguments("stored_trial", "schedule", through(new StoredTrial.ScheduleConverter())),
                arguments("stored_trial", "curve", through(new StoredTrial.CurveConverter())),
                arguments("retraining", "winners", through(new Retraining.Winners.Converter())));
    }

    @ParameterizedTest(name = "{0}.{1}")
    @MethodSource("columns")
    void everyStoredValueIsKept(String table, String column, UnaryOperator<String> rewrite) throws IOException {
        assertThat(stored(table, column))
                .isNotEmpty()
                .allSatisfy(
                        json -> assertKept(JsonParser.parseString(json), JsonParser.parseString(rewrite.apply(json))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"import_item", "version_member"})
    void theTextThatHashesCoverIsTheSameToTheByte(String table) throws IOException {
        assertThat(stored(table, "json"))
                .isNotEmpty()
                .allSatisfy(json ->
                        assertThat(through(new LabelledJson()).apply(json)).isEqualTo(json));
    }

    @Test
    void anErasureIsKept() {
        String json = """
                {"exams":1,"recordings":2,"reports":1,"sharedRecordings":0,"datasetVersions":["Lungs v1"],\
                "models":[{"id":"00000000-0000-0000-0000-000000000001","name":"lung-disease-1"}]}""";

        assertKept(
                JsonParser.parseString(json),
                JsonParser.parseString(through(new Traces.Converter()).apply(json)));
    }

    /** A later release may add a field, but not drop or change one. */
    private static void assertKept(JsonElement stored, JsonElement rewritten) {
        if (stored.isJsonObject()) {
            assertThat(rewritten.getAsJsonObject().keySet())
                    .containsAll(stored.getAsJsonObject().keySet());
            stored.getAsJsonObject()
                    .asMap()
                    .forEach((name, value) ->
                            assertKept(value, rewritten.getAsJsonObject().get(name)));
        } else if (stored.isJsonArray()) {
            assertThat(rewritten.getAsJsonArray()).hasSameSizeAs(stored.getAsJsonArray());
            for (int i = 0; i < stored.getAsJsonArray().size(); i++) {
                assertKept(
                        stored.getAsJsonArray().get(i),
                        rewritten.getAsJsonArray().get(i));
            }
        } else {
            assertThat(rewritten).isEqualTo(stored);
        }
    }

    private static <T> UnaryOperator<String> through(JsonConverter<T> converter) {
        return json -> converter.convertToDatabaseColumn(converter.convertToEntityAttribute(json));
    }

    /** The column's values that are not null, from PostgreSQL's binary COPY format. */
    private static List<String> stored(String table, String column) throws IOException {
        try (var backup = new ZipFile(BACKUP);
                var rows = new DataInputStream(backup.getInputStream(backup.getEntry("tables/" + table + ".copy")))) {
            int wanted = columnsOf(table, backup).indexOf(new JsonPrimitive(column));
            List<String> values = new ArrayList<>();
            rows.skipNBytes(COPY_HEADER_BYTES);
            for (int fields = rows.readShort(); fields > 0; fields = rows.readShort()) {
                for (int field = 0; field < fields; field++) {
                    byte[] value = rows.readNBytes(Math.max(0, rows.readInt()));
                    if (field == wanted && value.length > 0) {
                        values.add(new String(value, UTF_8));
                    }
                }
            }
            return values;
        }
    }

    private static List<JsonElement> columnsOf(String table, ZipFile backup) throws IOException {
        String manifest = new String(
                backup.getInputStream(backup.getEntry("manifest.json")).readAllBytes(), UTF_8);
        return JsonParser.parseString(manifest).getAsJsonObject().getAsJsonArray("tables").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(entry -> entry.get("name").getAsString().equals(table))
                .findFirst()
                .orElseThrow()
                .getAsJsonArray("columns")
                .asList();
    }
}
