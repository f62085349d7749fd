package org.auscult.exchange.outbox;

import java.util.UUID;

/**
 * What is to be delivered.
 *
 * @param subject a few words for the administrator, with nothing of the patient
 * @param recipient likewise shown; empty if the channel has only one
 * @param payload in the channel's own format, which later releases must still read
 */
public record Message(UUID examId, String subject, String recipient, String payload) {}
