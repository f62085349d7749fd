package org.auscult.annotation.label;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Who first drew a region. It stays the same when a specialist corrects the region. */
@Schema(name = "Origin") // Its name in the released OpenAPI description.
public enum RegionOrigin {
    PERSON,
    IMPORT,
    MODEL
}
