package org.auscult;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps docs/settings.md complete. */
class SettingsPageTest {

    /** A name that ends in an underscore is only the start of others. */
    private static final Pattern VARIABLE = Pattern.compile("AUSCULT_[A-Z_]*[A-Z]\\b");

    @Test
    void listsEveryVariableThatIsReadOrDescribedElsewhere() throws IOException {
        Set<String> used = new TreeSet<>();
        for (String place : List.of(
                "src/main/java",
                "src/bench/java",
                "src/launch",
                "auscult",
                "docker-compose.yml",
                "Dockerfile",
                "docs")) {
            try (Stream<Path> files = Files.walk(Path.of(place))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    used.addAll(variablesIn(file));
                }
            }
        }

        assertThat(variablesIn(Path.of("docs/settings.md"))).containsAll(used).contains("AUSCULT_DATA");
    }

    private static List<String> variablesIn(Path file) throws IOException {
        return VARIABLE.matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
                .results()
                .map(name -> name.group())
                .toList();
    }
}
