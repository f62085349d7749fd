package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.auscult.access.Role;
import org.junit.jupiter.api.Test;

/** The administrator's page of the outbox. */
@OnSharedPortal
class DeliveriesIT extends InOwnClinic {
    private final Receivers receivers;

    DeliveriesIT(SharedPortal shared) throws Exception {
        super(shared);
        receivers = shared.receivers();
    }

    @Test
    void aRefusedDeliveryHoldsBackTheNextInItsOrderUntilTheAdministratorSendsItAgain() throws Exception {
        String exam = heardAs(0.1).string("examId");
        Tab admin = Specialist.join(shared, "admin")
                .onlyAs(Role.ADMIN)
                .onlyIn(clinic)
                .open(CHROMIUM);
        String ofExam = "select count(*) from delivery where exam_id = '" + exam + "' and ";
        try {
            receivers.status = 403;
            rows.execute(
                    "insert into delivery select gen_random_uuid(), '" + exam
                            + "', 'webhook', n, 'Version ' || n, '', 'v' || n, 'WAITING', 0, '', now(), now() - n * interval '1 hour' from generate_series(1, 2) n");
            rows.awaitNumber(ofExam + "state = 'FAILED'", 1);
            admin.page.reload();
            admin.follow("1 undelivered");
            admin.expect("tbody tr:first-child")
                    .containsText(Pattern.compile("Version 1[^$]+The webhook answered 403"));
            admin.isAccessible();
            admin.fitsAPhone();
            receivers.status = 503;
            admin.press("Send again");
            rows.awaitNumber(ofExam + "due_at > now() + interval '119 minutes'", 1);
        } finally {
            receivers.status = 204;
        }
        assertThat(rows.number(ofExam + "attempts = 0")).isOne();
        admin.press("Send again");
        rows.awaitNumber(ofExam + "state = 'DELIVERED'", 2);

        assertThat(receivers.postsAbout(exam))
                .map(post -> post.json().contains("Version 1"))
                .containsExactly(true, false);
        admin.follow(clinic);
        admin.fill("Fallback's e-mail address", "lead@clinic.example");
        admin.press("Save");
        admin.sees("The clinic is saved.");
        admin.page.navigate("/admin/account?id="
                + rows.texts("select id from account where username = ?", nurse.username())
                        .getFirst());
        admin.fill("E-mail address", "post@clinic.example");
        admin.press("Save");
        admin.sees("The account is saved.");
        assertThat(rows.texts(
                        "select email from account where username = ? union all select fallback_email from clinic where name = ?",
                        nurse.username(),
                        clinic))
                .containsExactlyInAnyOrder("post@clinic.example", "lead@clinic.example");
    }
}
