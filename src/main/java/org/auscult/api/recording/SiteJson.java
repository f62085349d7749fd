package org.auscult.api.recording;

import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

public record SiteJson(@Nullable ChestSite site) {}
