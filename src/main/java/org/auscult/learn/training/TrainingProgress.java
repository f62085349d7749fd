package org.auscult.learn.training;

import java.util.function.Consumer;

/** Follows a training: as lines for a log, and as milestones for a display. */
@FunctionalInterface
public interface TrainingProgress extends Consumer<String> {

    default void reached(Milestone milestone) {}
}
