package org.auscult.jobs;

/** Fired inside a transaction that leaves work waiting, so that this node starts on it without delay. */
public record WorkRequested(Class<? extends Job> job) {}
