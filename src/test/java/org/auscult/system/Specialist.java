package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.auscult.access.Role;
import org.auscult.access.secret.Secrets;
import org.auscult.annotation.Drawn;
import org.auscult.annotation.label.Labelling;
import org.auscult.annotation.label.SoundRegion;
import org.auscult.base.Sha256;

/** A specialist of a test's own, so that no other test's work is in their queue or their past. */
record Specialist(String username, Client api, SharedPortal shared) {
    /** Written straight to the database with the demo's password, since {@code user add} takes seconds. */
    static Specialist join(SharedPortal shared, String name, String... otherRoles) throws IOException, SQLException {
        String username = name + "-" + UUID.randomUUID();
        String token = Secrets.generate();
        try (Connection connection = DriverManager.getConnection(shared.portal().databaseUrl());
                PreparedStatement sql = connection.prepareStatement("""
                        with added as (
                            insert into account (id, username, full_name, password_hash, created_at)
                            select gen_random_uuid(), ?, ?, password_hash, now() from account where username = 'demo-specialist'
                            returning id),
                        roles as (insert into account_role select id, unnest(? || array['SPECIALIST']) from added),
                        clinics as (insert into account_clinic select id, '00000000-0000-0000-0000-000000000001' from added)
                        insert into api_token (id, account_id, digest, created_at) select gen_random_uuid(), id, ?, now() from added
                        """)) {
            sql.setString(1, username);
            sql.setString(2, "Test " + name);
            sql.setArray(3, connection.createArrayOf("text", otherRoles));
            sql.setString(4, Sha256.of(token));
            sql.executeUpdate();
        }
        return new Specialist(username, new Client(shared.portal().address(), token), shared);
    }

    /** In place of the first clinic. */
    Specialist onlyIn(String... clinics) throws IOException, SQLException {
        Rows rows = Rows.of(shared.portal());
        rows.texts(
                "delete from account_clinic using account a where a.id = account_id and username = ? returning id",
                username);
        for (String clinic : clinics) {
            assertThat(rows.texts("""
                            insert into account_clinic select a.id, c.id from account a, clinic c
                            where username = ? and name = ? returning clinic_id
                            """, username, clinic)).hasSize(1);
        }
        return this;
    }

    /** In place of the specialist's role. */
    Specialist onlyAs(Role role) throws IOException, SQLException {
        assertThat(Rows.of(shared.portal())
                        .texts(
                                "update account_role set role = ? from account a where a.id = account_id and username = ? returning role",
                                role.name(),
                                username))
                .hasSize(1);
        return this;
    }

    void logIn(Tab tab) throws IOException {
        tab.logIn(username, SharedPortal.passwordOf(shared.portal(), "specialist"));
    }

    Visitor visit() throws IOException {
        return new Visitor(shared.portal().address())
                .loggedIn(username, SharedPortal.passwordOf(shared.portal(), "specialist"));
    }

    Tab open(Chromium chromium) throws IOException {
        Tab tab = chromium.open(shared.portal().address());
        logIn(tab);
        return tab;
    }

    Client.Reply submit(String recording, SoundRegion... regions) {
        return api.post("annotations/" + recording + "/submit", Map.of("labelling", Drawn.good(regions)));
    }

    Labelling draft(String recording) {
        return Labelling.fromJson(api.get("annotations/" + recording)
                .json()
                .getAsJsonObject("worksheet")
                .get("labelling")
                .toString());
    }

    /** For each of the given recordings that is in the queue, in its order, why it is there. */
    Map<String, String> queue(String... among) {
        Map<String, String> reasons = new LinkedHashMap<>();
        JsonArray page;
        int offset = 0;
        do {
            page = api.get("queue?limit=200&offset=" + offset).json().getAsJsonArray("items");
            for (JsonElement entry : page) {
                reasons.put(
                        entry.getAsJsonObject()
                                .getAsJsonObject("recording")
                                .get("id")
                                .getAsString(),
                        entry.getAsJsonObject().get("reason").getAsString());
            }
            offset += page.size();
        } while (!page.isEmpty());
        assertThat(api.get("queue").json().get("total").getAsInt()).isEqualTo(reasons.size());
        reasons.keySet().retainAll(List.of(among));
        return reasons;
    }
}
