package org.auscult.api.http;

import org.jspecify.annotations.Nullable;

public record TextInput(@Nullable String text) {}
