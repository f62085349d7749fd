package org.auscult.cli.server;

import java.util.logging.Level;
import java.util.logging.Logger;

final class Closing {

    private Closing() {}

    /** One part that fails to stop must not keep the others running. */
    static void quietly(AutoCloseable part) {
        try {
            part.close();
        } catch (Exception e) {
            Logger.getLogger(Closing.class.getName()).log(Level.WARNING, "Could not stop cleanly", e);
        }
    }
}
