package org.auscult.clinic.round;

import java.io.Serializable;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/** One position in two rounds. A take is null if that round left the position out. */
public record ComparedSite(
        ChestSite site,
        @Nullable ComparedTake before,
        @Nullable ComparedTake after) implements Serializable {}
