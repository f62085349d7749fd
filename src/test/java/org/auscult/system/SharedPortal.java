package org.auscult.system;

import java.io.IOException;
import java.sql.SQLException;
import org.auscult.learn.analysis.Analysis;
import org.auscult.sound.Sound;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** One demo portal for all the tests that can share it, since a start takes half a minute. */
record SharedPortal(Portal portal, Client physician, Client specialist, Client admin) implements AutoCloseable {

    static final class Extension implements ParameterResolver {

        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == SharedPortal.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(SharedPortal.class, key -> start());
        }
    }

    private static SharedPortal start() {
        try {
            Portal portal = Portal.serve(Portal.newFolder(), Portal.freePort(), "--demo");
            Runtime.getRuntime().addShutdownHook(new Thread(portal::close));
            return new SharedPortal(
                    portal,
                    portal.addUser("test-physician", "physician"),
                    portal.addUser("test-specialist", "specialist"),
                    portal.addUser("test-admin", "admin"));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A tab in which the demo account of the role has logged in. */
    Tab tabOf(Chromium chromium, String role) throws IOException {
        Tab tab = chromium.open(portal.address());
        tab.logIn("demo-" + role, portal.printed("demo-" + role + " +password (\\w+)"));
        return tab;
    }

    /** Files a recording of which the models "heard" what is given, and returns its exam's page. */
    String examWith(String patient, String site, Sound sound, Analysis heard) throws IOException, SQLException {
        Client.Reply recording = physician.upload(patient, site, sound);
        physician.awaitAnalysis(recording.string("id"));
        portal.pretend(recording.string("id"), heard);
        return "/physician/exam?id=" + recording.string("examId");
    }

    @Override
    public void close() {
        portal.close();
    }
}
