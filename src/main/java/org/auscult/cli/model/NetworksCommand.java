package org.auscult.cli.model;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.auscult.learn.Json;
import org.auscult.learn.recipe.Network;
import org.auscult.learn.recipe.Plan;
import org.auscult.learn.recipe.Recipe;
import org.auscult.learn.recipe.Size;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "networks", description = "Lists every recipe's networks and their sizes.", showDefaultValues = true)
public final class NetworksCommand implements Runnable {

    private record Entry(int parameters, String recipe) {}

    @Spec
    CommandSpec spec;

    @Option(names = "--classes", paramLabel = "N")
    int classes = 6;

    @Option(names = "--width", paramLabel = "FACTOR", description = "1 is the paper's.")
    double width = 1;

    @Option(names = "--json")
    boolean json;

    @Override
    public void run() {
        Size size = size();
        Map<String, Entry> networks = new LinkedHashMap<>();
        for (Recipe recipe : Recipe.all()) {
            for (String variant : recipe.variants()) {
                Plan plan = recipe.plan(variant);
                for (Network network : plan.networks()) {
                    networks.computeIfAbsent(
                            network.name(),
                            name -> new Entry(network.parameters(size, plan.frontEnd()), recipe.name()));
                }
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(Json.write(networks));
        } else {
            networks.forEach((name, entry) ->
                    out.printf(Locale.ROOT, "%-14s %-16s %,10d%n", entry.recipe(), name, entry.parameters()));
        }
    }

    private Size size() {
        try {
            return new Size(width, classes);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }
}
