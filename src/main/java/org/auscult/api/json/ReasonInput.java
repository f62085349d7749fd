package org.auscult.api.json;

import org.jspecify.annotations.Nullable;

public record ReasonInput(@Nullable String reason) {}
