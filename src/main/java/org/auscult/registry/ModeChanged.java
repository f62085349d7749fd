package org.auscult.registry;

import org.auscult.learn.model.Task;

/** Fired inside the transaction that changes a task's mode. */
public record ModeChanged(Task task) {}
