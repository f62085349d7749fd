package org.auscult.api.recording;

import org.jspecify.annotations.Nullable;

public record TagInput(@Nullable String tag) {}
