package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.auscult.api.inbox.InboxFileJson;
import org.auscult.base.JsonCodec;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a patient of its own, and an inbox without files. */
@OnSharedPortal
abstract class WithAnEmptyInbox {
    final SharedPortal shared;
    final Client physician;
    final Rows rows;
    final String patient;
    final String mrn;

    WithAnEmptyInbox(SharedPortal shared) throws IOException {
        this.shared = shared;
        this.physician = shared.physician();
        this.rows = Rows.of(shared.portal());
        this.patient = physician.addPatient("Morning");
        this.mrn = physician.get("patients/" + patient).string("mrn");
    }

    @BeforeEach
    void emptyTheInbox() {
        waiting(physician).forEach(file -> physician.delete("inbox/" + file.id()));
    }

    static byte[] sound(int seed) {
        return Synthesizer.breathing(4, 1600 + seed).toWav();
    }

    static InboxFileJson add(Client client, String path, byte[] content) {
        Client.Reply added = client.send(client.api.uploadRequest("inbox", path, content));
        assertThat(added.status()).as(added.text()).isEqualTo(201);
        return filesIn(added).getFirst();
    }

    static List<InboxFileJson> waiting(Client client) {
        return filesIn(client.get("inbox"));
    }

    static List<InboxFileJson> filesIn(Client.Reply reply) {
        return List.of(JsonCodec.GSON.fromJson(reply.text(), InboxFileJson[].class));
    }
}
