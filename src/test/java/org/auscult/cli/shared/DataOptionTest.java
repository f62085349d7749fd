package org.auscult.cli.shared;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class DataOptionTest {

    @Test
    void theDemoHasAFolderOfItsOwnUnlessOneIsNamed() {
        assertThat(new DataOption().folder()).hasFileName(".auscult");
        assertThat(new DataOption().demoFolder()).hasFileName(".auscult-demo");
        assertThat(CommandLine.populateCommand(new DataOption(), "--data", "named")
                        .demoFolder())
                .isEqualTo(Path.of("named"));
    }
}
