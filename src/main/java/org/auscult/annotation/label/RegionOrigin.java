package org.auscult.annotation.label;

/** Who first drew a region. It stays the same when a specialist corrects the region. */
public enum RegionOrigin {
    PERSON,
    IMPORT,
    MODEL
}
