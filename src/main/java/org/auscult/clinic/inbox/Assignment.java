package org.auscult.clinic.inbox;

import java.time.LocalDate;
import java.util.UUID;
import org.auscult.sound.ChestSite;
import org.jspecify.annotations.Nullable;

/** Where a waiting file is to be filed. A part is null while it is not known. */
public record Assignment(
        @Nullable UUID patientId,
        @Nullable ChestSite site,
        @Nullable LocalDate recordedOn) {}
