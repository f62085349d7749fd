package org.auscult.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.auscult.base.RefusedException;
import org.auscult.base.Slugs;
import org.auscult.cli.account.AuditCommand;
import org.auscult.cli.account.UserCommand;
import org.auscult.cli.backup.BackupCommand;
import org.auscult.cli.backup.RestoreCommand;
import org.auscult.cli.backup.VerifyCommand;
import org.auscult.cli.dataset.DatasetCommand;
import org.auscult.cli.dataset.LabelsCommand;
import org.auscult.cli.model.AnalyzeCommand;
import org.auscult.cli.model.DataPreset;
import org.auscult.cli.model.EvaluateCommand;
import org.auscult.cli.model.FeaturesCommand;
import org.auscult.cli.model.NetworksCommand;
import org.auscult.cli.model.ReproduceCommand;
import org.auscult.cli.model.RetrainCommand;
import org.auscult.cli.model.SparkCommand;
import org.auscult.cli.model.TrainCommand;
import org.auscult.cli.server.LaunchException;
import org.auscult.cli.server.ServeCommand;
import org.auscult.cli.shared.ExitStatus;
import org.auscult.cli.shared.ExtraCommand;
import org.auscult.learn.data.UnusableDataException;
import org.auscult.learn.model.Task;
import org.auscult.learn.search.Fitness;
import org.auscult.sound.feature.Feature;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point. Results go to standard output and all else to standard error. */
@Command(
        name = "auscult",
        description = "A second opinion on lung, heart and cough recordings.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT)
public final class Auscult {

    /**
     * Held here because the logging framework forgets the level of a logger that nobody refers to. The driver's warnings
     * quote its address, password and all.
     */
    private static final List<Logger> QUIETED_LOGGERS = Stream.of(
                    "org.hibernate", "org.flywaydb", "io.zonky", "org.postgresql")
            .map(Logger::getLogger)
            .toList();

    private static final List<Class<?>> COMMANDS = List.of(
            ServeCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            VerifyCommand.class,
            UserCommand.class,
            AuditCommand.class,
            AnalyzeCommand.class,
            FeaturesCommand.class,
            NetworksCommand.class,
            TrainCommand.class,
            EvaluateCommand.class,
            ReproduceCommand.class,
            RetrainCommand.class,
            SparkCommand.class,
            DatasetCommand.class,
            LabelsCommand.class);

    private Auscult() {}

    public static void main(String[] args) {
        System.exit(commandLine(args).execute(args));
    }

    /** With only the command that the arguments name, if they do, since picocli takes a tenth of a second to read them all. */
    static CommandLine commandLine(String... args) {
        QUIETED_LOGGERS.forEach(logger -> logger.setLevel(Level.SEVERE));
        CommandLine commandLine = new CommandLine(new Auscult());
        Optional<Class<?>> named = COMMANDS.stream()
                .filter(command -> args.length > 0
                        && command.getAnnotation(Command.class).name().equals(args[0]))
                .findFirst();
        if (named.isPresent()) {
            commandLine.addSubcommand(named.get());
        } else {
            COMMANDS.forEach(commandLine::addSubcommand);
            ServiceLoader.load(ExtraCommand.class).forEach(commandLine::addSubcommand);
        }
        commandLine.setCaseInsensitiveEnumValuesAllowed(true).setExecutionExceptionHandler(Auscult::explain);
        acceptSlugs(commandLine, Feature.class);
        acceptSlugs(commandLine, Task.class);
        acceptSlugs(commandLine, DataPreset.class);
        acceptSlugs(commandLine, Fitness.class);
        return commandLine;
    }

    private static <E extends Enum<E>> void acceptSlugs(CommandLine commandLine, Class<E> type) {
        commandLine.registerConverter(
                type,
                slug -> Slugs.find(type, slug)
                        .orElseThrow(() -> new CommandLine.TypeConversionException(
                                "'" + slug + "' is not one of " + Slugs.all(type))));
    }

    private static int explain(Exception failure, CommandLine command, CommandLine.ParseResult call) throws Exception {
        String cause = switch (failure) {
            case RefusedException refusal -> refusal.getMessage();
            case LaunchException unavailable -> unavailable.getMessage();
            case UnusableDataException unusable -> unusable.getMessage();
            case FileAlreadyExistsException taken -> taken.getFile() + " is a file, where a folder is needed.";
            case AccessDeniedException denied -> "There is no permission to use " + denied.getFile() + ".";
            case IOException fault -> "A file could not be read or written: " + fault.getMessage();
            case UncheckedIOException fault -> fault.getMessage() + ": " + fault.getCause();
            default -> throw failure;
        };
        command.getErr().println(cause);
        return ExitStatus.REFUSED;
    }
}
