package org.auscult.cli.server;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.auscult.cli.shared.DataOption;
import org.auscult.cli.shared.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Starts PostgreSQL and the portal, on 127.0.0.1 or AUSCULT_BIND.")
public final class ServeCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Mixin
    private DataOption data;

    @Option(
            names = "--port",
            paramLabel = "N",
            defaultValue = "${env:AUSCULT_PORT:-8080}",
            description = "Default: AUSCULT_PORT, or 8080.")
    private int port;

    @Option(
            names = "--demo",
            description =
                    "Adds an account for each role, and a few cases of synthetic sound. The data folder is then ~/.auscult-demo, unless one is named.")
    private boolean demo;

    private volatile int status;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (port < 1 || port > 65_535) {
            throw new ParameterException(
                    spec.commandLine(), "--port or AUSCULT_PORT must be from 1 to 65535, not " + port);
        }
        PrintWriter err = spec.commandLine().getErr();
        var server = new Server(err::println);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server)));
        Path folder = demo ? data.demoFolder() : data.folder();
        try {
            err.println("Starting Auscult with its data in " + folder + " ...");
            server.run(folder, port, demo, spec.commandLine().getOut());
        } catch (LaunchException e) {
            err.println(e.getMessage());
            status = ExitStatus.REFUSED;
        } catch (IOException | RuntimeException e) {
            status = ExitStatus.REFUSED;
            throw e;
        }
        return status;
    }

    /** A signal is the ordinary way to stop a server, so it ends with status 0 and not the JVM's 128 + signal. */
    private void stop(Server server) {
        int outcome = status;
        server.close();
        Runtime.getRuntime().halt(outcome);
    }
}
