package org.auscult.bench;

import com.google.auto.service.AutoService;
import org.auscult.bench.portal.CliniciansRow;
import org.auscult.bench.portal.ImportsRow;
import org.auscult.bench.portal.PagesRow;
import org.auscult.bench.portal.ResultRow;
import org.auscult.bench.portal.StartRow;
import org.auscult.bench.portal.UploadsRow;
import org.auscult.cli.shared.ExtraCommand;
import picocli.CommandLine.Command;

@AutoService(ExtraCommand.class)
@Command(
        name = "bench",
        description = "Measures Auscult's speed and memory on this machine.",
        subcommands = {
            FeaturesRow.class,
            KernelsRow.class,
            AnalysisRow.class,
            TrainingRow.class,
            SearchRow.class,
            WorkersRow.class,
            MemoryRow.class,
            PagesRow.class,
            CliniciansRow.class,
            ResultRow.class,
            UploadsRow.class,
            ImportsRow.class,
            StartRow.class
        })
public final class BenchCommand implements ExtraCommand {}
