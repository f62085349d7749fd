package org.auscult.corpus;

/** Whom to credit for a corpus, and on what terms it may be used. Model cards repeat this. */
public record Source(String name, String citation, String terms) {}
