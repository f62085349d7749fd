package org.auscult.api.http;

import org.jspecify.annotations.Nullable;

public record NameInput(@Nullable String name) {}
