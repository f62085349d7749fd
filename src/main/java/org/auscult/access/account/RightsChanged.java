package org.auscult.access.account;

/** Fired inside the transaction that may have disabled an account, or changed its roles or clinics. */
public record RightsChanged() {}
