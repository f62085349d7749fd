package org.auscult.learn.worker;

import org.auscult.learn.search.Epoch;
import org.auscult.learn.search.Outcome;
import org.auscult.learn.training.Milestone;

/** A worker's report of an order's progress or end. */
public sealed interface Reply {

    /** The last reply to an order. */
    default boolean isFinal() {
        return !(this instanceof Started || this instanceof Note || this instanceof Learned || this instanceof Reached);
    }

    /** Comes again if the order's worker died and another takes it over. */
    record Started() implements Reply {}

    /** A line for a person to read. */
    record Note(String text) implements Reply {}

    /** How far a model's training is. */
    record Reached(Milestone milestone) implements Reply {}

    /** A trial's latest epoch. */
    record Learned(Epoch epoch) implements Reply {}

    /** A trial's end. */
    record Tried(Outcome outcome) implements Reply {}

    /** The file that was asked for is written. */
    record Done() implements Reply {}

    /** This order went wrong, and others may not. */
    record Failed(String cause) implements Reply {}

    /** No such order can succeed. */
    record Refused(String cause) implements Reply {}
}
