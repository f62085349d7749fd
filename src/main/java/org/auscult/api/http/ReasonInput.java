package org.auscult.api.http;

import org.jspecify.annotations.Nullable;

public record ReasonInput(@Nullable String reason) {}
