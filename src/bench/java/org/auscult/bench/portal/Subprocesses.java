package org.auscult.bench.portal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.auscult.base.RefusedException;

/** Other processes, run as a user would run them. */
final class Subprocesses {

    private Subprocesses() {}

    /** Through the script, which chooses the JVM's options. No setting of a real installation is passed on. */
    static ProcessBuilder auscult(Object... arguments) {
        String script = System.getProperty("auscult.script");
        if (script == null) {
            throw RefusedException.invalid("This benchmark must be started with the auscult script.");
        }
        ProcessBuilder builder = of(script, arguments);
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("AUSCULT_") && !name.equals("AUSCULT_JAVA_OPTS"));
        return builder;
    }

    static ProcessBuilder jdk(String tool, Object... arguments) {
        return of(Path.of(System.getProperty("java.home"), "bin", tool).toString(), arguments);
    }

    static ProcessBuilder of(String program, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(program));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command).redirectErrorStream(true);
    }

    static String outputOf(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.waitFor() != 0) {
            throw RefusedException.invalid(String.join(" ", command.command()) + " failed: " + output);
        }
        return output;
    }
}
