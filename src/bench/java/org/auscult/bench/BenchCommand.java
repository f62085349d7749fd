package org.auscult.bench;

import com.google.auto.service.AutoService;
import org.auscult.bench.local.AnalysisBenchmark;
import org.auscult.bench.local.FeaturesBenchmark;
import org.auscult.bench.local.KernelsBenchmark;
import org.auscult.bench.local.MemoryBenchmark;
import org.auscult.bench.local.SearchBenchmark;
import org.auscult.bench.local.ThreadsBenchmark;
import org.auscult.bench.local.TrainingBenchmark;
import org.auscult.bench.local.WorkersBenchmark;
import org.auscult.bench.portal.CliniciansBenchmark;
import org.auscult.bench.portal.ImportsBenchmark;
import org.auscult.bench.portal.InboxBenchmark;
import org.auscult.bench.portal.PagesBenchmark;
import org.auscult.bench.portal.ResultBenchmark;
import org.auscult.bench.portal.StartBenchmark;
import org.auscult.bench.portal.UploadsBenchmark;
import org.auscult.cli.shared.ExtraCommand;
import picocli.CommandLine.Command;

@AutoService(ExtraCommand.class)
@Command(
        name = "bench",
        description = "Measures Auscult's speed and memory on this machine.",
        subcommands = {
            FeaturesBenchmark.class,
            KernelsBenchmark.class,
            AnalysisBenchmark.class,
            TrainingBenchmark.class,
            SearchBenchmark.class,
            WorkersBenchmark.class,
            ThreadsBenchmark.class,
            MemoryBenchmark.class,
            PagesBenchmark.class,
            CliniciansBenchmark.class,
            ResultBenchmark.class,
            UploadsBenchmark.class,
            InboxBenchmark.class,
            ImportsBenchmark.class,
            StartBenchmark.class
        })
public final class BenchCommand implements ExtraCommand {}
