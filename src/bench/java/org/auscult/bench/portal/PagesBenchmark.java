package org.auscult.bench.portal;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.auscult.base.Slugs;
import org.auscult.bench.local.BenchmarkCommand;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Page times with few and with many recordings. Two portals are timed in turn, under the same conditions. */
@Command(name = "pages", description = "Times the lists at 1,000 recordings and at 100,000, and counts their queries.")
public final class PagesBenchmark extends BenchmarkCommand {

    private static final List<Page> LISTS = List.of(Page.WORKLIST, Page.SEARCH, Page.PATIENT, Page.QUEUE);
    private static final int FEW = 1000;
    private static final int WARM_UP = 200;
    private static final int TURNS = 100;

    @Option(names = "--recordings", paramLabel = "N", description = "In the larger portal. Default: 100000.")
    int many = 100_000;

    private record Clinic(ScratchPortal portal, SimulatedUser clinician, SeededRecords records) {

        static Clinic in(ScratchPortal portal, int recordings) throws Exception {
            SimulatedUser clinician = portal.addClinicians(1).getFirst();
            return new Clinic(portal, clinician, SeededRecords.addTo(portal, clinician, recordings));
        }

        double seconds(Page page, int turn) throws Exception {
            return page.secondsToLoad(clinician, records.visit(turn));
        }

        /** By PostgreSQL's log. The fewest of several loads count, since background work is logged too. */
        long queries(Page page) throws Exception {
            portal.execute("alter system set log_statement = 'all'", "select pg_reload_conf()");
            long fewest = Long.MAX_VALUE;
            for (int turn = 0; turn < 5; turn++) {
                long before = logged();
                seconds(page, turn);
                fewest = Math.min(fewest, logged() - before);
            }
            portal.execute("alter system reset log_statement", "select pg_reload_conf()");
            return fewest;
        }

        private long logged() throws Exception {
            Thread.sleep(100);
            try (Stream<String> lines =
                    Files.lines(portal.data().resolve("logs/postgres.log"), StandardCharsets.ISO_8859_1)) {
                return lines.filter(line -> line.matches(".*LOG: +execute [^:]*: (?!BEGIN|COMMIT|SELECT 1$).*"))
                        .count();
            }
        }
    }

    @Override
    protected void measure(Path scratch) throws Exception {
        requirePositive("--recordings", many);
        try (var one = new ScratchPortal(scratch.resolve("small"));
                var other = new ScratchPortal(scratch.resolve("large"))) {
            Clinic small = Clinic.in(one, FEW);
            Clinic large = Clinic.in(other, many);
            for (Page page : LISTS) {
                compare(page, small, large);
            }
        }
    }

    private void compare(Page page, Clinic small, Clinic large) throws Exception {
        double[] inSmall = new double[WARM_UP + TURNS];
        double[] inLarge = new double[WARM_UP + TURNS];
        for (int turn = 0; turn < WARM_UP + TURNS; turn++) {
            inSmall[turn] = small.seconds(page, turn);
            inLarge[turn] = large.seconds(page, turn);
        }
        double before = StatUtils.percentile(inSmall, WARM_UP, TURNS, 50);
        double after = StatUtils.percentile(inLarge, WARM_UP, TURNS, 50);
        say(
                "%s: %.1f ms and %d queries at %d recordings, %.1f ms and %d at %d",
                Slugs.of(page), 1e3 * before, small.queries(page), FEW, 1e3 * after, large.queries(page), many);
        atMost("  Times the time", after / before, 1.5);
    }
}
