package org.auscult.cli.server;

import java.util.logging.Level;
import java.util.logging.Logger;

final class Closing {

    private Closing() {}

    /** Closes a resource and only logs a failure, so that the others are still closed. */
    static void quietly(AutoCloseable part) {
        try {
            part.close();
        } catch (Exception e) {
            Logger.getLogger(Closing.class.getName()).log(Level.WARNING, "Could not stop cleanly", e);
        }
    }
}
