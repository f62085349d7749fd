package org.auscult.learn.recipe;

import java.util.List;
import org.auscult.learn.data.Target;

/**
 * A way to build a model from any labelled recordings. To add one, implement this in a public class marked
 * {@code @AutoService(Recipe.class)}. Stored bundles find their layers by the names of recipe, variant and network, so
 * changed layers need a new name.
 */
public interface Recipe {

    String name();

    /** The first is the default. */
    default List<String> variants() {
        return List.of("standard");
    }

    Plan plan(String variant);

    /** Whether its networks are made to mark the beats or breaths of this target. */
    default boolean marks(Target target) {
        return false;
    }

    static List<Recipe> all() {
        return Recipes.ALL;
    }

    static Recipe named(String name) {
        return all().stream()
                .filter(recipe -> recipe.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no recipe '" + name + "'. Choose from "
                        + all().stream().map(Recipe::name).toList()));
    }

    static Plan plan(String name, String variant) {
        Recipe recipe = named(name);
        if (!recipe.variants().contains(variant)) {
            throw new IllegalArgumentException(
                    "The recipe " + name + " has no variant '" + variant + "'. Choose from " + recipe.variants());
        }
        return recipe.plan(variant);
    }
}
