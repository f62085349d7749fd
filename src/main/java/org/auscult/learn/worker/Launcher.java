package org.auscult.learn.worker;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.auscult.base.Setting;

/** Starts Java at low priority, so that training yields to the clinic's work. */
public final class Launcher {

    /** DJL would send telemetry, and libtorch's default allocator is 2 to 4 times slower. */
    public static final Map<String, String> ENVIRONMENT =
            Map.of("DJL_OFFLINE", "true", "OPT_OUT_TRACKING", "true", "THP_MEM_ALLOC_ENABLE", "1");

    private Launcher() {}

    /** Workers on this machine, with their temporary files in the scratch folder. */
    public static WorkerPool workers(String classPath, Path scratch, int count) {
        List<String> arguments =
                List.of("-Xmx2g", "-XX:+UseSerialGC", "-Djava.io.tmpdir=" + scratch, Worker.class.getName());
        return new WorkerPool(java(classPath, arguments), count, 1);
    }

    static ProcessBuilder java(String classPath, List<String> arguments) {
        List<String> command = new ArrayList<>();
        if (entriesOf(System.getenv().getOrDefault("PATH", "")).stream()
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, "nice")))) {
            command.addAll(List.of("nice", "-n", "10"));
        }
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("--enable-native-access=ALL-UNNAMED");
        command.addAll(arguments);
        var builder = new ProcessBuilder(command);
        builder.environment().remove(Setting.AUSCULT_DB_URL.name());
        builder.environment().putAll(ENVIRONMENT);
        builder.environment().put("CLASSPATH", classPath);
        return builder;
    }

    static List<String> entriesOf(String path) {
        return Pattern.compile(File.pathSeparator).splitAsStream(path).toList();
    }
}
