package org.auscult.access.account;

import java.time.Instant;

/** Who does something, and when. */
public record Stamp(Account by, Instant at) {}
