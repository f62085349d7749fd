package org.auscult.system;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.auscult.access.secret.CheapHash;
import org.auscult.learn.analysis.Analysis;
import org.auscult.sound.Sound;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** One demo portal for all the tests that can share it, since a start takes half a minute. */
record SharedPortal(Portal portal, Client physician, Client specialist, Client admin, Receivers receivers)
        implements AutoCloseable {

    static final String FIRST_CLINIC = "Main clinic";
    static final String OTHER_CLINIC = "Other clinic";

    static final class Extension implements ParameterResolver, BeforeEachCallback {

        /** A question left by an earlier test would change every specialist's start page and counts. */
        @Override
        public void beforeEach(ExtensionContext context) {
            portalOf(context).answerWaitingQuestions();
        }

        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == SharedPortal.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return portalOf(context);
        }

        private static SharedPortal portalOf(ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(SharedPortal.class, key -> start(), SharedPortal.class);
        }
    }

    private static SharedPortal start() {
        try {
            var receivers = new Receivers();
            Portal portal = Portal.serve(receivers.settings(), Portal.newFolder(), Portal.freePort(), "--demo");
            Runtime.getRuntime().addShutdownHook(new Thread(portal::close));
            quickenLogins(portal);
            // With a second clinic, every test's queries are limited to its user's own.
            Rows.of(portal)
                    .execute("insert into clinic values (gen_random_uuid(), 0, '" + OTHER_CLINIC
                            + "', true, null, now())");
            return new SharedPortal(
                    portal,
                    portal.addUser("test-physician", "physician"),
                    portal.addUser("test-specialist", "specialist"),
                    portal.addUser("test-admin", "admin"),
                    receivers);
        } catch (IOException | InterruptedException | SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void quickenLogins(Portal portal) throws IOException, SQLException {
        Rows rows = Rows.of(portal);
        for (String role : List.of("nurse", "physician", "specialist", "admin")) {
            String account = " where username = 'demo-" + role + "'";
            String hash = CheapHash.inPlaceOf(
                    rows.texts("select password_hash from account" + account).getFirst(), passwordOf(portal, role));
            rows.execute("update account set password_hash = '" + hash + "'" + account);
        }
    }

    static String passwordOf(Portal portal, String role) throws IOException {
        return portal.printed("demo-" + role + " +password (\\w+)");
    }

    private void answerWaitingQuestions() {
        for (JsonElement question : specialist.get("questions?limit=200").json().getAsJsonArray("items")) {
            String id = question.getAsJsonObject().get("id").getAsString();
            specialist.post("questions/" + id + "/answer", Map.of("text", "Only a test."));
        }
    }

    /** A tab in which the demo account of the role has logged in. */
    Tab tabOf(Chromium chromium, String role) throws IOException {
        Tab tab = chromium.open(portal.address());
        tab.logIn("demo-" + role, passwordOf(portal, role));
        return tab;
    }

    /** The same without a browser. */
    Visitor visitorOf(String role) throws IOException {
        return new Visitor(portal.address()).loggedIn("demo-" + role, passwordOf(portal, role));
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
        receivers.close();
    }
}
