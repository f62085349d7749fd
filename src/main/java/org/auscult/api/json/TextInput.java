package org.auscult.api.json;

import org.jspecify.annotations.Nullable;

public record TextInput(@Nullable String text) {}
