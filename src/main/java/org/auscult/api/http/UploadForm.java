package org.auscult.api.http;

import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** Describes the multipart body of an upload to OpenAPI. */
public record UploadForm(
        @Schema(type = SchemaType.STRING, format = "binary", required = true)
        String file) {}
