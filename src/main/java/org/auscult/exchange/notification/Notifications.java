package org.auscult.exchange.notification;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Clinic;
import org.auscult.base.Slugs;
import org.auscult.clinic.exam.Exam;
import org.auscult.clinic.exam.Notice;
import org.auscult.exchange.outbox.Message;

/** Puts each notice into the outbox, in the transaction of its cause. Nothing of the patient goes with it. */
@ApplicationScoped
class Notifications {

    @Inject
    private RecipientRepository recipients;

    @Inject
    private MailChannel mail;

    @Inject
    private WebhookChannel webhook;

    void send(@Observes Notice notice) {
        NotificationSettings settings = NotificationSettings.current();
        if (settings.webhook() != null) {
            webhook.send(messageOf(notice, ""));
        }
        if (settings.mail() != null) {
            addressesFor(notice).distinct().forEach(address -> mail.send(messageOf(notice, address)));
        }
    }

    private static Message messageOf(Notice notice, String recipient) {
        String subject = switch (notice.event()) {
            case URGENT_EXAM -> "An urgent exam needs a physician";
            case UNCLAIMED_EXAM -> "An urgent exam is still unclaimed";
            case ESCALATED_EXAM -> "No physician has claimed an urgent exam after two calls";
            case RETAKE_REQUESTED -> "A physician asks for a retake";
            case QUESTION_ANSWERED -> "A specialist has answered";
            case EMERGENCY_PLAN -> "A physician has signed a plan of emergency care";
            case REFERRAL_PLAN -> "A physician has signed a referral";
        };
        return new Message(notice.exam().getId(), subject, recipient, Slugs.of(notice.event()));
    }

    /** A whole role is told, since the one who sent or claimed the exam may have gone home. */
    private Stream<String> addressesFor(Notice notice) {
        Exam exam = notice.exam();
        Clinic clinic = exam.getPatient().getClinic();
        Predicate<Account> physician = account -> account.getRoles().contains(Role.PHYSICIAN);
        Predicate<Account> concerned = switch (notice.event()) {
            case URGENT_EXAM, UNCLAIMED_EXAM, ESCALATED_EXAM -> physician;
            case QUESTION_ANSWERED ->
                physician.and(Predicate.<Account>isEqual(exam.getHandOver().getHeldBy())
                        .or(recipients.askersIn(exam)::contains));
            case RETAKE_REQUESTED, EMERGENCY_PLAN, REFERRAL_PLAN ->
                physician
                        .and(Predicate.isEqual(exam.getHandOver().getSentBy()))
                        .or(account -> account.getRoles().contains(Role.NURSE));
        };
        return Stream.concat(
                recipients.reachableIn(clinic).stream().filter(concerned).map(Account::getEmail),
                Stream.of(clinic.getFallbackEmail())
                        .filter(fallback -> notice.event() == Notice.Event.ESCALATED_EXAM && !fallback.isEmpty()));
    }
}
