package org.auscult.exchange.fhir;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.auscult.exchange.outbox.DeliveryException;

/** Where the bearer token for a record system comes from. */
@FunctionalInterface
interface Credentials {

    Credentials NONE = now -> Optional.empty();

    Optional<String> token(Instant now) throws DeliveryException;

    /** Called when the server has refused the token. */
    default void forget() {}

    /** The file is read for each request, so another program can renew the token. */
    static Credentials inFile(Path file) {
        return now -> {
            try {
                return Optional.of(checked(Files.readString(file).strip(), "The token's file"));
            } catch (IOException e) {
                throw DeliveryException.temporary(
                        "The token's file cannot be read (" + e.getClass().getSimpleName() + ").");
            }
        };
    }

    static String checked(String token, String source) throws DeliveryException {
        if (!token.matches("\\p{Graph}+")) {
            throw DeliveryException.temporary(source + " must hold one token, without spaces.");
        }
        return token;
    }
}
