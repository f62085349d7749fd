package org.auscult.cli.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import org.auscult.api.dataset.ImportJson;
import org.auscult.api.http.NameInput;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.auscult.cli.server.LaunchException;
import org.auscult.cli.server.RunningPortal;
import org.auscult.cli.shared.DataOption;
import org.auscult.cli.shared.ExitStatus;
import org.auscult.cli.shared.Progress;
import org.auscult.clinic.recording.ScratchFile;
import org.auscult.corpus.UnreadableCorpusException;
import org.auscult.corpus.archive.Packer;
import org.auscult.corpus.archive.Unpacker;
import org.auscult.corpus.folder.FileNames;
import org.auscult.corpus.layout.NamedColumns;
import org.auscult.lab.imports.ImportState;
import org.auscult.sound.SoundKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        description =
                "Imports a dataset into the running portal, and prints the import's id. PATH can also be a ZIP archive.")
final class ImportCommand implements Callable<Integer> {
    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(500);

    @Mixin
    private CorpusArguments corpus;

    @Mixin
    private DataOption data;

    @Option(
            names = "--name",
            paramLabel = "TEXT",
            description = "The import's name in the portal. Default: that of PATH.")
    private @Nullable String name;

    @Option(
            names = "--kind",
            description =
                    "lung, heart or cough: what the recordings without a site are of. Default: as the layout suggests, else lung.")
    private @Nullable SoundKind kind;

    @Option(names = "--preview", description = "Stop after the preview, which then waits in the portal.")
    private boolean onlyPreview;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws LaunchException, IOException, InterruptedException {
        PrintWriter err = spec.commandLine().getErr();
        try {
            if (!isArchive()) {
                corpus.read(); // Reports faults in the labels before any audio is sent.
            }
            try (RunningPortal portal = RunningPortal.of(data.folder())) {
                spec.commandLine().getOut().println(run(portal, err).id());
            }
            return 0;
        } catch (UnreadableCorpusException e) {
            err.println(e.getMessage());
            return ExitStatus.REFUSED;
        }
    }

    private ImportJson run(RunningPortal portal, PrintWriter err)
            throws LaunchException, IOException, InterruptedException {
        var progress = new Progress(err);
        String ownName = String.valueOf(corpus.path.toAbsolutePath().normalize().getFileName());
        ImportJson begun = portal.post("imports", new NameInput(requireNonNullElse(name, ownName)), ImportJson.class);
        String path = "imports/" + begun.id();
        progress.accept("Sending " + ownName);
        send(portal, path, ownName);
        ImportJson previewed =
                await(portal, portal.post(path + "/preview" + columnsAsQuery(), Map.of(), ImportJson.class), progress);
        InspectCommand.print(requireNonNull(previewed.preview()).contents(), err);
        if (onlyPreview) {
            return previewed;
        }
        ImportJson started =
                portal.post(path + "/start" + (kind == null ? "" : "?kind=" + kind.slug()), Map.of(), ImportJson.class);
        if (started.state() == ImportState.DONE) {
            progress.accept("These files were imported before, as " + started.name() + ". Nothing was added.");
            return started;
        }
        ImportJson done = await(portal, started, progress);
        if (done.leftOut() > 0) {
            progress.accept("Left out " + Text.count(done.leftOut(), "recording") + " of erased patients.");
        }
        progress.accept("Added %s. Already there: %d. Without sound: %d. See %s/admin/import?id=%s"
                .formatted(
                        Text.count(done.added(), "recording"),
                        done.known(),
                        done.refused(),
                        portal.address(),
                        done.id()));
        return done;
    }

    private void send(RunningPortal portal, String path, String ownName)
            throws LaunchException, IOException, InterruptedException {
        boolean folder = Files.isDirectory(corpus.path);
        if (!folder) {
            // The portal recognises a table by its file extension, and reads it by its content.
            String sentName = isArchive() || FileNames.isTable(corpus.path) ? ownName : ownName + ".csv";
            portal.put(path + "/files?name=" + URLEncoder.encode(sentName, UTF_8), corpus.path);
        }
        if (!isArchive()) {
            try (ScratchFile zip =
                    ScratchFile.of(out -> Packer.pack(corpus.audioFolder(), folder, new BufferedOutputStream(out)))) {
                portal.put(path + "/files?name=audio.zip", zip.path());
            }
        }
    }

    private String columnsAsQuery() {
        return NamedColumns.parse(corpus.columns).texts().stream()
                .map(text -> "column=" + URLEncoder.encode(text, UTF_8))
                .collect(joining("&", "?", ""));
    }

    private boolean isArchive() {
        return Files.isRegularFile(corpus.path) && Unpacker.isArchive(corpus.path.toString());
    }

    /** Waits for the job, and prints its progress at every 10%. */
    private static ImportJson await(RunningPortal portal, ImportJson started, Progress progress)
            throws LaunchException, InterruptedException {
        ImportJson now = started;
        int tenthsTold = 0;
        while (now.state().isWorking()) {
            Thread.sleep(BETWEEN_LOOKS);
            now = portal.get("imports/" + now.id(), ImportJson.class);
            int all = now.preview() == null ? 1 : now.preview().contents().recordings();
            int done = now.added() + now.known() + now.refused();
            if (10 * done / all > tenthsTold) {
                tenthsTold = 10 * done / all;
                progress.accept(done + " of " + all + " files");
            }
        }
        if (now.problem() != null) {
            throw RefusedException.invalid(now.problem());
        }
        return now;
    }
}
