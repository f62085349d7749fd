package org.auscult.lab.retraining;

/** Where a retraining is. */
public enum Stage {
    QUEUED("Waiting to start"),
    FEATURES("Computing features"),
    SEARCH("Searching"),
    TRAINING("Training, calibrating and testing"),
    DONE("Done"),
    FAILED("Failed"),
    CANCELLED("Cancelled");

    private final String description;

    Stage(String description) {
        this.description = description;
    }

    public String getDescription() {
        return description;
    }

    public boolean isOver() {
        return compareTo(DONE) >= 0;
    }
}
