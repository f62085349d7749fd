package org.auscult.corpus;

/** A dataset's name, citation and terms of use. Model cards repeat this. */
public record Source(String name, String citation, String terms) {}
