package org.auscult.bench.local;

import com.google.errorprone.annotations.FormatMethod;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;
import org.auscult.base.RefusedException;
import org.auscult.sound.decode.UnreadableAudioException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** One measurement as a command. A missed target is a result like any other, and leaves the exit status at 0. */
public abstract class BenchmarkCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    /** The scratch folder is empty, and is deleted afterwards. */
    protected abstract void measure(Path scratch) throws Exception;

    @Override
    public final Integer call() throws Exception {
        Path scratch = Files.createTempDirectory("auscult-bench");
        try {
            measure(scratch);
            return 0;
        } catch (UnreadableAudioException e) {
            throw RefusedException.invalid(String.valueOf(e.getMessage()));
        } finally {
            PathUtils.deleteDirectory(scratch);
        }
    }

    protected final void requirePositive(String option, int value) {
        if (value < 1) {
            throw new ParameterException(spec.commandLine(), option + " must be positive, not " + value);
        }
    }

    @FormatMethod
    protected final void say(String format, Object... values) {
        spec.commandLine().getOut().println(String.format(Locale.ROOT, format, values));
    }

    protected final void atLeast(String what, double figure, double target) {
        say("%s: %.3f (target: at least %.3f, %s)", what, figure, target, figure >= target ? "met" : "missed");
    }

    protected final void atMost(String what, double figure, double target) {
        say("%s: %.3f (target: at most %.3f, %s)", what, figure, target, figure <= target ? "met" : "missed");
    }
}
