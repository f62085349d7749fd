package org.auscult.lab.retraining;

/** How each network's learning rate, batch size and epochs are found. */
public enum SearchMode {
    THRIFTY("PSO that stops hopeless trials and repeats none"),
    PLAIN("PSO as in the paper, with every trial run to its end"),
    RANDOM("Random settings, with every trial run to its end"),
    NONE("No search: the recipe's own settings");

    private final String description;

    SearchMode(String description) {
        this.description = description;
    }

    public String getDescription() {
        return description;
    }
}
