package org.auscult.access;

/** The names of {@link Role}'s constants, for annotations. */
public final class Roles {

    public static final String NURSE = "NURSE";
    public static final String PHYSICIAN = "PHYSICIAN";
    public static final String SPECIALIST = "SPECIALIST";
    public static final String ADMIN = "ADMIN";

    private Roles() {}
}
