package org.auscult.exchange.fhir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jose.crypto.RSASSAVerifier;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jwt.SignedJWT;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPairGenerator;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.assertj.core.api.AbstractThrowableAssert;
import org.auscult.access.account.Clinic;
import org.auscult.clinic.Examples;
import org.auscult.clinic.report.ReportVersion;
import org.auscult.exchange.outbox.DeliveryException;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.Patient;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class FhirConnectionTest {

    @AutoClose
    private final HospitalServer hospital = new HospitalServer();

    private final Patient patient = hospital.add("1", "Tester", "1960-03-04");
    private final Bundle report = FhirReport.transaction(
            new ReportVersion(Examples.referral(), List.of(), true), new byte[] {1}, patient.getIdPart());
    private final Map<String, String> settings = new HashMap<>(Map.of("AUSCULT_FHIR_URL", hospital.address()));
    private Duration patience = Duration.ofMinutes(1);

    @Test
    void aRepeatAfterALostAnswerMakesNoCopy() throws Exception {
        failsBy(hospital.loseTheAnswer(), Duration.ZERO).hasMessageContaining("did not answer");
        send();

        assertThat(hospital.statuses).containsExactly("final", "final");
        assertThat(hospital.heldFor(patient, DiagnosticReport.class)).hasSize(1);
    }

    @Test
    void aFaultIsTriedAgainAndARefusalIsNot() {
        failsBy(HospitalServer.answer(429, "", "Retry-After", "120"), Duration.ofMinutes(2))
                .hasMessageContaining("429");
        failsBy(HospitalServer.refusal(500, "Disk full"), Duration.ZERO).hasMessageContaining("500. Disk full");
        failsBy(HospitalServer.answer(200, "<html>Log in</html>"), Duration.ZERO)
                .hasMessageContaining("not FHIR R4");
        failsBy(HospitalServer.refusal(422, "Unknown code"), null).hasMessageContaining("422. Unknown code");
        failsBy(HospitalServer.answer(200, """
        {"resourceType": "Bundle", "type": "transaction-response", "entry": [{"response": {"status": "412"}}]}"""), null).hasMessageContaining("did not confirm");
        failsBy(HospitalServer.answer(307, "", "Location", hospital.address()), null)
                .hasMessageContaining("redirect");
        assertThat(hospital.statuses).isEmpty();
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aServerThatHangsOrTricklesIsLeft() {
        patience = Duration.ofMillis(300);
        failsBy(hospital.hang(), Duration.ZERO).hasMessageContaining("did not answer");
        failsBy(
                (request, response) -> {
                    response.setContentType("application/fhir+json");
                    while (true) {
                        response.getOutputStream().write(' ');
                        response.flushBuffer();
                        LockSupport.parkNanos(50_000_000);
                    }
                },
                Duration.ZERO);
    }

    @Test
    void aTokenIsReadAnewFromItsFileAndIsInNoError(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("token");
        settings.put("AUSCULT_FHIR_TOKEN_FILE", file.toString());
        assertThatThrownBy(this::send).hasMessageContaining("file cannot be read");
        Files.writeString(file, "first-secret\n");
        hospital.faults.add((request, response) -> {
            Files.writeString(file, "second-secret");
            HospitalServer.answer(401, "").answer(request, response);
        });

        failsBy(HospitalServer.refusal(403, "second-secret may not write"), null)
                .hasMessageContaining("[token] may not write");
        assertThat(hospital.authorizations).containsExactly("Bearer first-secret", "Bearer second-secret");
    }

    @Test
    void aSignedAssertionGivesATokenThatIsKeptUntilItEndsOrIsRefused(@TempDir Path folder) throws Exception {
        var generator = KeyPairGenerator.getInstance("RSA");
        generator.initialize(2048);
        Path pem = Files.writeString(
                folder.resolve("key.pem"),
                "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
                        .formatted(
                                "PRIVATE KEY",
                                Base64.getMimeEncoder()
                                        .encodeToString(generator
                                                .generateKeyPair()
                                                .getPrivate()
                                                .getEncoded())));
        settings.putAll(Map.of("AUSCULT_FHIR_CLIENT_ID", "auscult", "AUSCULT_FHIR_KEY_FILE", pem.toString()));
        FhirServer server = FhirServer.from(settings);
        List<String> assertions = new CopyOnWriteArrayList<>();
        Instant now = Instant.now();

        grant("one", assertions);
        send(server, now);
        send(server, now.plusSeconds(269));
        grant("two", assertions);
        send(server, now.plusSeconds(270));
        hospital.faults.add(HospitalServer.answer(401, ""));
        grant("three", assertions);
        send(server, now.plusSeconds(271));
        hospital.faults.addAll(List.of(
                configuration(),
                HospitalServer.answer(400, "{\"error\": \"invalid_client\"}", "Content-Type", "application/json")));
        assertThatThrownBy(() -> send(server, now.plusSeconds(600))).hasMessageContaining("400 (invalid_client)");

        assertThat(hospital.authorizations)
                .filteredOn(header -> !header.equals("null"))
                .containsExactly("Bearer one", "Bearer one", "Bearer two", "Bearer two", "Bearer three");
        SignedJWT assertion = SignedJWT.parse(assertions.getFirst());
        RSAKey registered = JWKSet.parse(((SmartCredentials) server.credentials()).publicKeys())
                .getKeyByKeyId(assertion.getHeader().getKeyID())
                .toRSAKey();
        assertThat(registered.isPrivate()).isFalse();
        assertThat(assertion.verify(new RSASSAVerifier(registered))).isTrue();
        assertThat(assertion.getHeader().toJSONObject())
                .containsEntry("alg", "RS384")
                .containsEntry("typ", "JWT");
        assertThat(assertion.getJWTClaimsSet().toJSONObject())
                .containsAllEntriesOf(Map.of(
                        "iss",
                        "auscult",
                        "sub",
                        "auscult",
                        "aud",
                        hospital.address() + "/token",
                        "exp",
                        now.getEpochSecond() + 240))
                .containsKey("jti");
    }

    @Test
    void eachClinicHasTheServerThatListsItOrElseTheUsualOne() {
        UUID north = UUID.randomUUID();
        settings.putAll(Map.of(
                "AUSCULT_FHIR_TOKEN_FILE",
                "token",
                "AUSCULT_FHIR_URL_NORTH",
                "https://north.example/r4",
                "AUSCULT_FHIR_CLINICS_NORTH",
                UUID.randomUUID() + ", " + north));
        var servers = new FhirServers(settings);
        assertThat(servers.of(north).address()).hasHost("north.example");
        assertThat(servers.of(north).credentials()).isSameAs(Credentials.NONE);
        assertThat(servers.of(Clinic.FIRST).address()).hasToString(hospital.address());

        settings.putAll(
                Map.of("AUSCULT_FHIR_CLINICS", "none", "AUSCULT_FHIR_URL_NORTH", "http://user:secret@north.example"));
        assertThat(new FhirServers(settings).serves(Clinic.FIRST)).isFalse();
        assertThat(new FhirServers(Map.of()).serves(Clinic.FIRST)).isFalse();
        assertThatThrownBy(() -> FhirServers.check(settings))
                .hasMessageStartingWith("AUSCULT_FHIR_URL_NORTH must be")
                .hasMessageNotContaining("secret");
        assertThat(List.of("http://north.example", "http://127.0.0.1.example", "https://a.example?b"))
                .noneMatch(FhirServer::isSafe);
    }

    private HospitalServer.Fault configuration() {
        return HospitalServer.answer(
                200, "{\"token_endpoint\": \"" + hospital.address() + "/token\"}", "Content-Type", "application/json");
    }

    private void grant(String token, List<String> assertions) {
        hospital.faults.add(configuration());
        hospital.faults.add((request, response) -> {
            assertThat(request.getParameter("grant_type")).isEqualTo("client_credentials");
            assertions.add(request.getParameter("client_assertion"));
            HospitalServer.answer(
                            200,
                            "{\"access_token\": \"" + token + "\", \"token_type\": \"bearer\", \"expires_in\": 300}",
                            "Content-Type",
                            "application/json")
                    .answer(request, response);
        });
    }

    /** The least wait is null if there is to be no other attempt. */
    private AbstractThrowableAssert<?, ?> failsBy(HospitalServer.Fault fault, Duration leastWait) {
        hospital.faults.add(fault);
        return assertThatThrownBy(this::send)
                .isInstanceOf(DeliveryException.class)
                .satisfies(failure -> assertThat(FieldUtils.readField(failure, "leastWait", true))
                        .as(failure.getMessage())
                        .isEqualTo(leastWait));
    }

    private void send() throws DeliveryException {
        send(FhirServer.from(settings), Instant.now());
    }

    private void send(FhirServer server, Instant now) throws DeliveryException {
        try (var connection = new FhirConnection(server, patience, Clock.fixed(now, ZoneId.of("UTC")))) {
            connection.transact(report);
        }
    }
}
