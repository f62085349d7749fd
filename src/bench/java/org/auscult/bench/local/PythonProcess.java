package org.auscult.bench.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.auscult.base.RefusedException;
import org.auscult.learn.Json;

/** A running Python script of this package. It answers each line with JSON, so Java and Python can be timed in turn. */
final class PythonProcess implements AutoCloseable {

    /** The interpreter that sees Debian's packages. */
    static final String DEBIAN = "/usr/bin/python3";

    private final String script;
    private final Process process;

    /** The script inherits this process's environment, and with it the allocator's settings. */
    PythonProcess(String interpreter, String script, List<String> arguments) throws IOException {
        this.script = script;
        List<String> command = new ArrayList<>(List.of(interpreter, "-B", "-u", "-c", source(script)));
        command.addAll(arguments);
        var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().putAll(Map.of("OMP_NUM_THREADS", "1", "OPENBLAS_NUM_THREADS", "1"));
        process = builder.start();
    }

    <T> T ask(String question, Class<T> answer) throws IOException {
        process.outputWriter(UTF_8).append(question).append('\n').flush();
        String line = process.inputReader(UTF_8).readLine();
        if (line == null) {
            throw RefusedException.invalid(script + " ended without an answer. Its own message is above.");
        }
        return Json.read(line, answer);
    }

    @Override
    public void close() {
        process.destroy();
    }

    static String source(String script) throws IOException {
        try (InputStream in = requireNonNull(PythonProcess.class.getResourceAsStream(script))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
