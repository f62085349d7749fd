package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.auscult.api.inbox.InboxFileJson;
import org.auscult.base.Sha256;
import org.junit.jupiter.api.Test;

@OnSharedPortal
class InboxErasureIT extends WithAnEmptyInbox {

    InboxErasureIT(SharedPortal shared) throws IOException {
        super(shared);
    }

    @Test
    void anErasureTakesWaitingFilesWithTheirAudio() throws Exception {
        add(physician, "Late-4711/unassigned.wav", sound(7));
        add(physician, "same sound.wav", sound(8));
        String late = physician
                .post(
                        "patients",
                        Map.of(
                                "mrn",
                                "LATE-4711",
                                "familyName",
                                "Late",
                                "givenName",
                                "Lena",
                                "birthDate",
                                "1960-03-04"))
                .string("id");
        physician.post(
                "patients",
                Map.of("mrn", "LATE-4712", "familyName", "Late", "givenName", "Lena", "birthDate", "1985-05-06"));
        InboxFileJson ofEither = add(physician, "Lena Late/RLL.wav", sound(10));
        physician.upload(late, "trachea", "a.wav", sound(8));
        physician.put("inbox/" + add(physician, "assigned.wav", sound(9)).id() + "/patient", Map.of("value", late));
        InboxFileJson others = add(physician, mrn + ".wav", sound(9));

        Client.Reply erased = shared.admin().post("erasures", Map.of("mrn", "LATE-4711", "birthDate", "1960-03-04"));

        assertThat(erased.text()).contains("\"inboxFiles\":3");
        assertThat(waiting(physician)).map(InboxFileJson::id).containsExactly(ofEither.id(), others.id());
        assertThat(rows.texts("select sha256 from audio_chunk"))
                .contains(Sha256.of(sound(9)))
                .doesNotContain(Sha256.of(sound(7)), Sha256.of(sound(8)));
    }
}
