package org.auscult.exchange.notification;

import java.io.IOException;
import java.nio.file.Files;
import java.util.UUID;
import org.auscult.access.AccessSettings;
import org.auscult.base.Node;
import org.auscult.exchange.outbox.DeliveryException;

/** The address of an exam's page, for work that has no request to take it from. */
final class ExamLinks {

    private ExamLinks() {}

    static String to(UUID examId) throws DeliveryException {
        String origin = AccessSettings.current().site().origin();
        return (origin == null ? ownAddress() : origin) + "/physician/exam?id=" + examId;
    }

    private static String ownAddress() throws DeliveryException {
        try {
            return Files.readString(Node.addressFileIn(Node.dataFolder().orElseThrow()));
        } catch (IOException e) {
            throw DeliveryException.temporary("The portal's address is not known yet.");
        }
    }
}
