package org.auscult.lab.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.auscult.clinic.Examples;
import org.auscult.corpus.LabelledRecording;
import org.auscult.corpus.Labels;
import org.auscult.corpus.Subject;
import org.auscult.corpus.audit.Audit;
import org.auscult.corpus.audit.Inspection;
import org.auscult.corpus.layout.NamedColumns;
import org.auscult.corpus.layout.Origins;
import org.auscult.sound.ChestSite;
import org.auscult.sound.SoundKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatasetImportTest {
    private final DatasetImport work = new DatasetImport("Test", Examples.STAMP);

    @Test
    void takesFilesUntilItIsRead() {
        work.requireReceiving();
        work.read(NamedColumns.NONE);

        assertThat(work.getState()).isEqualTo(ImportState.READING);
        assertThatThrownBy(work::requireReceiving).hasMessageContaining("has all its files");
    }

    @Test
    void startsOnlyAfterItsPreview() {
        assertThatThrownBy(work::start).hasMessageContaining("previewed before");
        work.read(NamedColumns.NONE);
        assertThatThrownBy(work::start).hasMessageContaining("previewed before");

        preview();
        work.start();
        assertThat(work.getState()).isEqualTo(ImportState.IMPORTING);
    }

    @Test
    void resumesWhereItWasInterrupted() {
        work.read(NamedColumns.NONE);
        work.end(ImportState.INTERRUPTED, "Disk full.");
        work.start();
        assertThat(work.getState()).isEqualTo(ImportState.READING);
        assertThat(work.getProblem()).isNull();

        preview();
        work.end(ImportState.INTERRUPTED, "Disk full.");
        work.start();
        assertThat(work.getState()).isEqualTo(ImportState.IMPORTING);
    }

    @Test
    void neverStartsAgainOnceItIsDoneOrRefused() {
        work.end(ImportState.DONE, null);
        work.start();
        assertThat(work.getState()).isEqualTo(ImportState.DONE);

        work.end(ImportState.REFUSED, "No audio.");
        assertThatThrownBy(work::start).hasMessage("This import was refused. No audio.");
    }

    @Test
    void canBeDiscardedOnlyWhileIdleAndEmpty() {
        preview();
        assertThat(work.isDiscardable()).isTrue();
        work.start();
        assertThat(work.isDiscardable()).isFalse();

        work.countFiled(true);
        work.countFiled(true);
        work.countFiled(false);
        work.countRefused();
        work.end(ImportState.INTERRUPTED, "Disk full.");
        assertThat(List.of(work.getAdded(), work.getKnown(), work.getRefused(), work.getProgress()))
                .containsExactly(2, 1, 1, 4);
        assertThat(work.isDiscardable()).isFalse();
    }

    @Test
    void aPreviewAdvisesOnlyWhatThePortalDoes() {
        preview();

        assertThat(work.getPreview().contents().warnings())
                .containsExactly("The import decodes all, and lists those without sound.");
    }

    @ParameterizedTest
    @CsvSource({
        "murmur, , HEART",
        "no-murmur, , HEART",
        "asthma, , LUNG",
        "abnormal, MITRAL, HEART",
        "asthma, TRACHEA, LUNG"
    })
    void recordingsWithoutAPositionAreOfWhatTheRestOfTheirTableTells(String label, ChestSite site, SoundKind kind) {
        assertThat(Origins.likelyKindOf(List.of(row("normal", null), row(label, site))))
                .isEqualTo(kind);
    }

    private static LabelledRecording row(String label, ChestSite site) {
        return new LabelledRecording(
                Path.of("upload/a.wav"),
                new Subject("table/1", null, null),
                Labels.ofDiagnosis(label),
                site,
                "scope",
                null);
    }

    private void preview() {
        work.previewed(
                new Preview(
                        new Inspection("table", 1, 1, Map.of(), List.of(Audit.THOROUGH_ADVICE)), null, 0, List.of()),
                "hash",
                SoundKind.LUNG);
    }
}
