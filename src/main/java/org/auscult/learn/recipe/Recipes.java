package org.auscult.learn.recipe;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;

/** The recipes on the class path. They are found once, since every analysis asks for one. */
final class Recipes {

    static final List<Recipe> ALL = ServiceLoader.load(Recipe.class, Recipe.class.getClassLoader()).stream()
            .map(ServiceLoader.Provider::get)
            .sorted(Comparator.comparing(Recipe::name))
            .toList();

    private Recipes() {}
}
