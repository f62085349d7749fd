package org.auscult.exchange.fhir;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.rest.api.EncodingEnum;
import ca.uhn.fhir.rest.api.RequestFormatParamStyleEnum;
import ca.uhn.fhir.rest.client.apache.ApacheHttpRequest;
import ca.uhn.fhir.rest.client.api.IClientInterceptor;
import ca.uhn.fhir.rest.client.api.IGenericClient;
import ca.uhn.fhir.rest.client.api.IHttpRequest;
import ca.uhn.fhir.rest.client.api.IHttpResponse;
import ca.uhn.fhir.rest.client.api.ServerValidationModeEnum;
import ca.uhn.fhir.rest.server.exceptions.AuthenticationException;
import ca.uhn.fhir.rest.server.exceptions.BaseServerResponseException;
import java.io.IOException;
import java.io.InputStream;
import java.time.Clock;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.http.Header;
import org.apache.http.HttpResponse;
import org.apache.http.client.config.RequestConfig;
import org.apache.http.client.methods.HttpRequestBase;
import org.apache.http.entity.HttpEntityWrapper;
import org.apache.http.impl.NoConnectionReuseStrategy;
import org.apache.http.impl.client.HttpClients;
import org.auscult.base.Text;
import org.auscult.exchange.outbox.DeliveryException;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.OperationOutcome;
import org.hl7.fhir.r4.model.Patient;
import org.jspecify.annotations.Nullable;

/** HAPI's client for one piece of work on one thread. It follows no redirect, and words each failure for an administrator. */
final class FhirConnection implements AutoCloseable, IClientInterceptor {

    static final FhirContext FHIR = FhirContext.forR4Cached();
    private static final long LONGEST_ANSWER_BYTES = 32 << 20;
    private static final int MOST_CONNECTIONS = 100;

    static {
        // Some servers give an entry a fullUrl that is not the resource's id.
        FHIR.getParserOptions().setOverrideResourceIdWithBundleEntryFullUrl(false);
        // HAPI takes seconds to read its model, which must not count against a server's time.
        FHIR.getResourceDefinition(Patient.class);
        // HAPI sends every request through its context's client. What differs by server is set on each request.
        FHIR.getRestfulClientFactory().setServerValidationMode(ServerValidationModeEnum.NEVER);
        FHIR.getRestfulClientFactory()
                .setHttpClient(HttpClients.custom()
                        .disableRedirectHandling()
                        .disableAutomaticRetries()
                        .disableCookieManagement()
                        .setConnectionReuseStrategy(NoConnectionReuseStrategy.INSTANCE)
                        .setMaxConnPerRoute(MOST_CONNECTIONS)
                        .setMaxConnTotal(MOST_CONNECTIONS)
                        .build());
    }

    private final FhirServer server;
    private final Clock clock;
    private final IGenericClient client;
    private final RequestConfig limits;
    private final CompletableFuture<Boolean> closed;
    private Optional<String> token = Optional.empty();
    private @Nullable HttpResponse answer;
    private UnaryOperator<String> mask = UnaryOperator.identity();

    /** The server may be silent for the given time. All the work ends after four times as much, even if an answer trickles in. */
    FhirConnection(FhirServer server, Duration patience, Clock clock) {
        this.server = server;
        this.clock = clock;
        int millis = (int) patience.toMillis();
        limits = RequestConfig.custom()
                .setConnectionRequestTimeout(millis)
                .setConnectTimeout(millis)
                .setSocketTimeout(millis)
                .build();
        closed = new CompletableFuture<Boolean>().completeOnTimeout(true, 4L * millis, TimeUnit.MILLISECONDS);
        client = FHIR.newRestfulGenericClient(server.address().toString());
        client.setEncoding(EncodingEnum.JSON);
        client.setFormatParamStyle(RequestFormatParamStyleEnum.NONE);
        client.registerInterceptor(this);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // Aborting cannot fail.
    public void interceptRequest(IHttpRequest outgoing) {
        HttpRequestBase request = ((ApacheHttpRequest) outgoing).getApacheRequest();
        request.setConfig(limits);
        closed.thenRun(request::abort);
        token.ifPresent(bearer -> request.setHeader("Authorization", "Bearer " + bearer));
    }

    @Override
    public void interceptResponse(IHttpResponse incoming) {
        var response = (HttpResponse) incoming.getResponse();
        answer = response;
        if (response.getEntity() != null) {
            response.setEntity(new HttpEntityWrapper(response.getEntity()) {
                @Override
                public InputStream getContent() throws IOException {
                    return BoundedInputStream.builder()
                            .setInputStream(super.getContent())
                            .setMaxCount(LONGEST_ANSWER_BYTES)
                            .get();
                }
            });
        }
    }

    /** The server's own words may name a patient, whom an administrator must not be shown. */
    void maskErrorsBy(UnaryOperator<String> mask) {
        this.mask = mask;
    }

    /** Whether an address that the server gave has its scheme, host and port, and so may be sent the token. */
    boolean isOwn(String address) {
        return address.matches(Pattern.quote(
                        server.address().getScheme() + "://" + server.address().getRawAuthority()) + "([/?].*)?");
    }

    void transact(Bundle transaction) throws DeliveryException {
        Bundle outcome = call(fhir -> fhir.transaction().withBundle(transaction).execute());
        if (outcome.getType() != Bundle.BundleType.TRANSACTIONRESPONSE
                || outcome.getEntry().stream()
                        .anyMatch(entry -> entry.getResponse().hasStatus()
                                && !entry.getResponse().getStatus().startsWith("2"))) {
            throw DeliveryException.permanent("The record system answered, but did not confirm the whole transaction.");
        }
    }

    /** Asks again with a new token if the first is refused. */
    <T> T call(Function<IGenericClient, T> request) throws DeliveryException {
        try {
            try {
                return attempt(request);
            } catch (AuthenticationException refused) {
                server.credentials().forget();
                return attempt(request);
            }
        } catch (RuntimeException e) { // HAPI reports an unreadable answer by many unrelated exceptions.
            throw explained(e);
        }
    }

    private <T> T attempt(Function<IGenericClient, T> request) throws DeliveryException {
        answer = null;
        token = server.credentials().token(clock.instant());
        return Objects.requireNonNull(request.apply(client));
    }

    private DeliveryException explained(RuntimeException failure) {
        String kind = ExceptionUtils.getRootCause(failure).getClass().getSimpleName();
        if (answer == null) {
            return DeliveryException.temporary("The record system did not answer (" + kind + ").");
        }
        int status = answer.getStatusLine().getStatusCode();
        if (status < 300) {
            return DeliveryException.temporary(
                    "The record system's answer was cut off, or is not FHIR R4 (" + kind + ").");
        }
        if (status < 400) {
            return DeliveryException.permanent(
                    "The record system answered with a redirect, which Auscult does not follow. Set the address that it has moved to.");
        }
        if (status == 401) {
            return DeliveryException.temporary(
                    token.isEmpty()
                            ? "The record system asks for credentials, and none are set."
                            : "The record system refused the token.");
        }

        Header retryAfter = answer.getFirstHeader("Retry-After");
        return DeliveryException.ofStatus(
                status,
                ("The record system answered " + status + ". " + errorsIn(failure)).strip(),
                retryAfter == null ? null : retryAfter.getValue(),
                clock.instant());
    }

    private String errorsIn(RuntimeException failure) {
        if (!(failure instanceof BaseServerResponseException refusal
                && refusal.getOperationOutcome() instanceof OperationOutcome outcome)) {
            return "";
        }
        String errors = outcome.getIssue().stream()
                .filter(issue -> issue.getSeverity() != OperationOutcome.IssueSeverity.WARNING
                        && issue.getSeverity() != OperationOutcome.IssueSeverity.INFORMATION)
                .map(issue -> StringUtils.firstNonBlank(
                        issue.getDiagnostics(), issue.getDetails().getText()))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
        return mask.apply(Text.shortened(
                token.map(secret -> errors.replace(secret, "[token]")).orElse(errors)));
    }

    @Override
    public void close() {
        closed.complete(true);
    }
}
