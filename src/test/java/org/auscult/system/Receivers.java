package org.auscult.system;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.auscult.exchange.fhir.HospitalServer;

/** A mail server, a webhook and a record system on 127.0.0.1. */
final class Receivers implements AutoCloseable {

    static final String SECRET = "the tests' own secret";

    /** The id of the one clinic that has the record system. */
    static final String CONNECTED_CLINIC = "00000000-0000-0000-0000-00000000f41a";

    record Post(String json, String signature) {}

    /** What the webhook answers. */
    volatile int status = 204;

    final HospitalServer hospital = new HospitalServer();

    private final GreenMail mail = new GreenMail(new ServerSetup(0, "127.0.0.1", "smtp").dynamicPort());
    private final HttpServer webhook = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final List<Post> posts = new CopyOnWriteArrayList<>();

    Receivers() throws IOException {
        mail.start();
        webhook.createContext("/", this::receive);
        webhook.start();
    }

    private void receive(HttpExchange exchange) throws IOException {
        try (exchange) {
            int answer = status;
            if (answer == 204) {
                posts.add(new Post(
                        new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8),
                        exchange.getRequestHeaders().getFirst("X-Auscult-Signature")));
            }
            exchange.getResponseHeaders().add("Retry-After", "7200");
            exchange.sendResponseHeaders(answer, -1);
        }
    }

    Map<String, String> settings() {
        return Map.of(
                "AUSCULT_SMTP_URL",
                "smtp://127.0.0.1:" + mail.getSmtp().getPort(),
                "AUSCULT_MAIL_FROM",
                "auscult@clinic.example",
                "AUSCULT_WEBHOOK_URL",
                "http://127.0.0.1:" + webhook.getAddress().getPort() + "/",
                "AUSCULT_WEBHOOK_SECRET",
                SECRET,
                "AUSCULT_FHIR_URL_WARD",
                hospital.address(),
                "AUSCULT_FHIR_CLINICS_WARD",
                CONNECTED_CLINIC);
    }

    List<Post> postsAbout(String examId) {
        return posts.stream().filter(post -> post.json.contains(examId)).toList();
    }

    /** Each as its subject, and below that its text. */
    List<String> mailsTo(String address) throws Exception {
        List<String> mails = new ArrayList<>();
        for (MimeMessage message : mail.getReceivedMessages()) {
            if (message.getHeader("To", ",").equals(address)) {
                mails.add(message.getSubject() + "\n" + message.getContent());
            }
        }
        return mails;
    }

    @Override
    public void close() {
        webhook.stop(0);
        mail.stop();
        hospital.close();
    }
}
