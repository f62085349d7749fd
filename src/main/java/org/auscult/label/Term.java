package org.auscult.label;

/** A constant with its own wording for a physician. */
public interface Term {
    String label();
}
