package org.auscult.api.model;

import org.auscult.registry.ModelMode;
import org.jspecify.annotations.Nullable;

public record ModeInput(@Nullable ModelMode mode) {}
