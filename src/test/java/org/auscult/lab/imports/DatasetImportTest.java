package org.auscult.lab.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.auscult.clinic.Examples;
import org.auscult.sound.SoundKind;
import org.junit.jupiter.api.Test;

class DatasetImportTest {
    private final DatasetImport work = new DatasetImport("Test", Examples.STAMP);

    @Test
    void takesFilesUntilItIsRead() {
        work.requireReceiving();
        work.read();

        assertThat(work.getState()).isEqualTo(ImportState.READING);
        assertThatThrownBy(work::requireReceiving).hasMessageContaining("has all its files");
    }

    @Test
    void startsOnlyAfterItsPreview() {
        assertThatThrownBy(work::start).hasMessageContaining("previewed before");
        work.read();
        assertThatThrownBy(work::start).hasMessageContaining("previewed before");

        preview();
        work.start();
        assertThat(work.getState()).isEqualTo(ImportState.IMPORTING);
    }

    @Test
    void resumesWhereItWasInterrupted() {
        work.read();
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

    private void preview() {
        work.previewed(new Preview(null, null, 0, List.of()), "hash", SoundKind.LUNG);
    }
}
