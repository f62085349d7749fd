package org.auscult.cli.shared;

/** A picocli command from outside the main source. It is found as a service. */
public interface ExtraCommand {}
