package org.auscult.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.auscult.corpus.Fixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CorpusCommandsTest {

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path root;

    @Test
    void inspectPrintsOneJsonObject() throws Exception {
        new Fixture(root)
                .audio("sounds/a.wav", "sounds/b.wav")
                .text("tables/t.csv", "file;patient;label\na;1;COPD\nb;1;");

        assertThat(run("dataset", "inspect", root + "/tables/t.csv", "--audio", root + "/sounds", "--json"))
                .isZero();

        assertThat(out.toString())
                .hasLineCount(1)
                .startsWith(
                        "{\"layout\":\"table\",\"recordings\":2,\"patients\":1,\"labels\":{\"copd\":1},\"warnings\":[\"");
        assertThat(err.toString()).isEmpty();
    }

    @Test
    void labelsPrintsTheResultApartFromItsLosses() throws Exception {
        new Fixture(root).text("a.txt", "0,5\t1\twheeze\n1\t2\tcough\n");

        assertThat(run("labels", root + "/a.txt", "--to", "icbhi")).isZero();

        assertThat(out.toString()).isEqualTo("0.5\t1\t0\t1\n");
        assertThat(err.toString()).contains("left out: \"cough\"");
    }

    @Test
    void aUnitAndAColumnAreGivenByFlags() throws Exception {
        new Fixture(root)
                .audio("a.wav")
                .text("a.txt", "a.wav,Exhale,4000,16000")
                .text("t.csv", "file,Study ID,Dx\na,1,COPD");

        assertThat(run("labels", root + "/a.txt", "--to", "audacity")).isEqualTo(1);
        assertThat(err.toString()).contains("in doubt", "--rate HZ");
        assertThat(run("labels", root + "/a.txt", "--to", "audacity", "--rate", "8000"))
                .isZero();
        assertThat(run("labels", root + "/a.txt", "--to", "audacity", "--unit", "ms"))
                .isZero();
        assertThat(run("labels", root + "/a.txt", "--to", "audacity", "--unit", "samples"))
                .isEqualTo(2);
        assertThat(run("dataset", "inspect", root.toString(), "--column", "patient=Study ID", "--column", "label=Dx"))
                .isZero();
        assertThat(out.toString())
                .startsWith("0.500000\t2.000000\tExhale\n4.000000\t16.000000\tExhale\n")
                .contains("copd")
                .doesNotContain("unknown");
    }

    @Test
    void aRefusalPrintsNoResult() throws Exception {
        new Fixture(root).text("a.txt", "0\t1\twheeze\n1\n");

        assertThat(run("labels", root + "/a.txt", "--to", "raven")).isEqualTo(1);
        assertThat(run("dataset", "inspect", root + "/gone", "--json")).isEqualTo(1);

        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains("a.txt, line 2: the end time is missing", "gone does not exist");
    }

    @Test
    void aWrongCallGives2() {
        assertThat(run("labels", "a.txt", "--to", "word")).isEqualTo(2);
        assertThat(run("dataset")).isEqualTo(2);
        assertThat(run("dataset", "inspect", root.toString(), "--audio", root.toString()))
                .isEqualTo(2);
    }

    private int run(String... arguments) {
        return Auscult.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
    }
}
