package org.auscult.exchange.notification;

import com.google.common.hash.Hashing;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.auscult.base.JsonCodec;
import org.auscult.base.Setting;
import org.auscult.exchange.notification.NotificationSettings.Webhook;
import org.auscult.exchange.outbox.Channel;
import org.auscult.exchange.outbox.Delivery;
import org.auscult.exchange.outbox.DeliveryException;

/** Posts signed JSON. A delivery's payload is the slug of its event. It follows no redirect. */
@ApplicationScoped
class WebhookChannel extends Channel {

    private static final Duration TIMEOUT = Duration.ofSeconds(10);

    private record Body(UUID id, String event, String text, UUID examId, String link, Instant at) {}

    @Inject
    private Clock clock;

    @Override
    public String name() {
        return "webhook";
    }

    @Override
    protected void deliver(Delivery delivery) throws DeliveryException, InterruptedException {
        Webhook webhook = NotificationSettings.current().webhook();
        if (webhook == null) {
            throw DeliveryException.permanent(Setting.AUSCULT_WEBHOOK_URL + " is no longer set.");
        }
        var body = new Body(
                delivery.getId(),
                delivery.getPayload(),
                delivery.getSubject(),
                delivery.getExamId(),
                ExamLinks.to(delivery.getExamId()),
                delivery.getCreatedAt());
        HttpResponse<?> answer = post(webhook, JsonCodec.GSON.toJson(body).getBytes(StandardCharsets.UTF_8));
        if (answer.statusCode() / 100 != 2) {
            throw DeliveryException.ofStatus(
                    answer.statusCode(),
                    "The webhook answered " + answer.statusCode() + ".",
                    answer.headers().firstValue("Retry-After").orElse(null),
                    clock.instant());
        }
    }

    /** The answer's body is not read, since it could be endless. */
    private static HttpResponse<?> post(Webhook webhook, byte[] json) throws DeliveryException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(webhook.address())
                .version(HttpClient.Version.HTTP_1_1)
                .timeout(TIMEOUT)
                .header("Content-Type", "application/json")
                .header("X-Auscult-Signature", "sha256=" + signatureOf(json, webhook.secret()))
                .POST(HttpRequest.BodyPublishers.ofByteArray(json))
                .build();
        try (HttpClient client = HttpClient.newHttpClient()) {
            HttpResponse<InputStream> answer = client.send(request, HttpResponse.BodyHandlers.ofInputStream());
            answer.body().close();
            return answer;
        } catch (IOException e) {
            throw DeliveryException.temporary(
                    "The webhook did not answer (" + e.getClass().getSimpleName() + ").");
        }
    }

    private static String signatureOf(byte[] json, String secret) {
        return Hashing.hmacSha256(secret.getBytes(StandardCharsets.UTF_8))
                .hashBytes(json)
                .toString();
    }
}
