package org.auscult.portal.retraining;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.auscult.base.RefusedException;
import org.auscult.base.Text;
import org.auscult.lab.retraining.Preset;
import org.auscult.lab.retraining.RetrainingRequest;
import org.auscult.lab.retraining.SearchMode;
import org.auscult.learn.recipe.Recipe;
import org.auscult.learn.search.Fitness;
import org.jspecify.annotations.Nullable;

/** What is chosen before a retraining. An empty field takes the preset's value. */
@Named
@RequestScoped
public class RetrainingForm {

    private static final String ACTIVE = "active";

    private final Map<String, String> numbers = new HashMap<>();
    private final List<String> errors = new ArrayList<>();
    private String version = "";
    private String origin = ACTIVE;
    private Preset preset = Preset.QUICK;
    private @Nullable SearchMode search;
    private @Nullable Fitness fitness;

    /** Refuses with every field that is no number. */
    RetrainingRequest toRequest() {
        errors.clear();
        boolean fromActive = origin.equals(ACTIVE);
        String[] recipe = origin.split("/", 2);
        var request = new RetrainingRequest(
                versionId(),
                preset,
                fromActive,
                fromActive ? null : recipe[0],
                fromActive ? null : recipe[1],
                number("width", Double::valueOf),
                number("rate", Integer::valueOf),
                number("segment", Double::valueOf),
                search,
                fitness,
                number("particles", Integer::valueOf),
                number("iterations", Integer::valueOf),
                number("seed", Long::valueOf),
                null);
        if (!errors.isEmpty()) {
            throw RefusedException.invalid(errors);
        }
        return request;
    }

    @Nullable
    UUID versionId() {
        return parsed("dataset version", version, UUID::fromString);
    }

    private <T> @Nullable T number(String name, Function<String, T> parse) {
        return parsed(name, numbers.getOrDefault(name, "").replace(',', '.'), parse);
    }

    private <T> @Nullable T parsed(String name, String text, Function<String, T> parse) {
        try {
            return text.isBlank() ? null : parse.apply(text.strip());
        } catch (IllegalArgumentException e) {
            errors.add(Text.quoted(text) + " is no valid value for the " + name + ".");
            return null;
        }
    }

    public List<String> getRecipes() {
        return Recipe.all().stream()
                .flatMap(recipe -> recipe.variants().stream().map(variant -> recipe.name() + "/" + variant))
                .toList();
    }

    public List<Preset> getPresets() {
        return List.of(Preset.values());
    }

    public List<SearchMode> getSearches() {
        return List.of(SearchMode.values());
    }

    public List<Fitness> getFitnesses() {
        return List.of(Fitness.values());
    }

    public Map<String, String> getNumbers() {
        return numbers;
    }

    public String getVersion() {
        return version;
    }

    public void setVersion(String version) {
        this.version = version;
    }

    public String getOrigin() {
        return origin;
    }

    public void setOrigin(String origin) {
        this.origin = origin;
    }

    public Preset getPreset() {
        return preset;
    }

    public void setPreset(Preset preset) {
        this.preset = preset;
    }

    public @Nullable SearchMode getSearch() {
        return search;
    }

    public void setSearch(@Nullable SearchMode search) {
        this.search = search;
    }

    public @Nullable Fitness getFitness() {
        return fitness;
    }

    public void setFitness(@Nullable Fitness fitness) {
        this.fitness = fitness;
    }
}
