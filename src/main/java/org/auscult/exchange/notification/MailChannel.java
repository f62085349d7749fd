package org.auscult.exchange.notification;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.mail.Message.RecipientType;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.MimeMessage;
import java.util.Map;
import java.util.Properties;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.auscult.base.Setting;
import org.auscult.base.Times;
import org.auscult.exchange.notification.NotificationSettings.MailServer;
import org.auscult.exchange.outbox.Channel;
import org.auscult.exchange.outbox.Delivery;
import org.auscult.exchange.outbox.DeliveryException;

/** Sends a delivery's subject and the link to its exam. */
@ApplicationScoped
class MailChannel extends Channel {

    private static final String TIMEOUT_MILLISECONDS = "10000";

    @Override
    public String name() {
        return "mail";
    }

    @Override
    protected void deliver(Delivery delivery) throws DeliveryException {
        MailServer server = NotificationSettings.current().mail();
        if (server == null) {
            throw DeliveryException.permanent(Setting.AUSCULT_SMTP_URL + " is no longer set.");
        }
        post(server, delivery, ExamLinks.to(delivery.getExamId()));
    }

    private static void post(MailServer server, Delivery delivery, String link) throws DeliveryException {
        Session session = Session.getInstance(propertiesOf(server));
        try (Transport transport = session.getTransport("smtp")) {
            var mail = new MimeMessage(session);
            mail.setFrom(server.from());
            mail.setRecipients(RecipientType.TO, delivery.getRecipient());
            mail.setSubject("Auscult: " + delivery.getSubject(), "UTF-8");
            mail.setHeader("Auto-Submitted", "auto-generated");
            mail.setText(
                    "%s (%s).\n\n%s\n".formatted(delivery.getSubject(), Times.format(delivery.getCreatedAt()), link),
                    "UTF-8");
            mail.saveChanges();
            String user = server.address().getUserInfo();
            transport.connect(
                    server.address().getHost(),
                    server.address().getPort(),
                    user,
                    user == null ? null : server.password());
            transport.sendMessage(mail, mail.getAllRecipients());
        } catch (MessagingException e) {
            String answer = ExceptionUtils.getRootCause(e).getMessage();
            // SMTP's codes of 500 and above are its permanent refusals.
            throw answer != null && answer.matches("(?s)5\\d\\d\\b.*")
                    ? DeliveryException.permanent("The mail server refused it: " + answer)
                    : DeliveryException.temporary("The mail server did not take it: " + answer);
        }
    }

    /** A password never travels unencrypted. Without one, encryption is used where the server offers it. */
    private static Properties propertiesOf(MailServer server) {
        boolean encrypted = server.address().getScheme().equals("smtps");
        var properties = new Properties();
        properties.putAll(Map.of(
                "mail.from",
                server.from(),
                "mail.smtp.connectiontimeout",
                TIMEOUT_MILLISECONDS,
                "mail.smtp.timeout",
                TIMEOUT_MILLISECONDS,
                "mail.smtp.ssl.enable",
                String.valueOf(encrypted),
                "mail.smtp.ssl.checkserveridentity",
                "true",
                "mail.smtp.starttls.enable",
                "true",
                "mail.smtp.starttls.required",
                String.valueOf(!encrypted && server.address().getUserInfo() != null)));
        return properties;
    }
}
