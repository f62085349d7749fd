package org.auscult.exchange.fhir;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.util.Base64URL;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.AccessTokenResponse;
import com.nimbusds.oauth2.sdk.ClientCredentialsGrant;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.auth.PrivateKeyJWT;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.token.AccessToken;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.interfaces.RSAPrivateCrtKey;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.Optional;
import java.util.UUID;
import org.auscult.base.Setting;
import org.auscult.exchange.outbox.DeliveryException;
import org.jspecify.annotations.Nullable;

/** SMART's backend services: a signed assertion is exchanged for a token, which is kept until shortly before it ends. */
final class SmartCredentials implements Credentials {

    private static final int PATIENCE_MILLISECONDS = 5_000;

    /** SMART allows five minutes, and the rest is for a clock that runs ahead. */
    private static final Duration ASSERTION_LIFE = Duration.ofMinutes(4);

    private static final Duration RENEWAL_MARGIN = Duration.ofSeconds(30);

    private record Granted(String token, Instant renewAt) {}

    private final URI server;
    private final String client;
    private final RSAKey key;
    private final Scope scope;
    private volatile @Nullable Granted granted;

    SmartCredentials(URI server, String client, Path keyFile, String scope) {
        this.server = server;
        this.client = client;
        this.key = read(keyFile);
        this.scope = Scope.parse(scope);
    }

    private static RSAKey read(Path pem) {
        try {
            byte[] der = Base64.getMimeDecoder().decode(Files.readString(pem).replaceAll("-----[A-Z ]+-----", ""));
            if (KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(der))
                            instanceof RSAPrivateCrtKey rsa
                    && rsa.getModulus().bitLength() >= 2048) {
                return new RSAKey.Builder(Base64URL.encode(rsa.getModulus()), Base64URL.encode(rsa.getPublicExponent()))
                        .privateKey(rsa)
                        .algorithm(JWSAlgorithm.RS384)
                        .keyIDFromThumbprint()
                        .build();
            }
        } catch (IOException | GeneralSecurityException | JOSEException | IllegalArgumentException e) {
            // It is refused below.
        }
        throw Setting.AUSCULT_FHIR_KEY_FILE.refusal(
                "must name a readable RSA key of 2048 bits or more, which starts with BEGIN PRIVATE KEY.");
    }

    /** The JWK Set with which the hospital registers the client. */
    String publicKeys() {
        return new JWKSet(key).toString(true);
    }

    @Override
    public Optional<String> token(Instant now) throws DeliveryException {
        Granted current = granted;
        if (current == null || !now.isBefore(current.renewAt)) {
            current = request(now);
            granted = current;
        }
        return Optional.of(current.token);
    }

    @Override
    public void forget() {
        granted = null;
    }

    private Granted request(Instant now) throws DeliveryException {
        try {
            URI endpoint = tokenEndpoint(now);
            var request = new TokenRequest(endpoint, assertion(endpoint, now), new ClientCredentialsGrant(), scope);
            AccessToken token = AccessTokenResponse.parse(send(request.toHTTPRequest(), "token endpoint", now))
                    .getTokens()
                    .getAccessToken();
            return new Granted(
                    Credentials.checked(token.getValue(), "The token endpoint's answer"),
                    now.plusSeconds(token.getLifetime()).minus(RENEWAL_MARGIN));
        } catch (IOException | ParseException | JOSEException e) {
            throw DeliveryException.temporary(
                    "The record system gave no token (" + e.getClass().getSimpleName() + ").");
        }
    }

    private URI tokenEndpoint(Instant now) throws IOException, ParseException, DeliveryException {
        var request = new HTTPRequest(HTTPRequest.Method.GET, URI.create(server + "/.well-known/smart-configuration"));
        if (send(request, "SMART configuration", now).getBodyAsJSONObject().get("token_endpoint")
                        instanceof String endpoint
                && FhirServer.isSafe(endpoint)) {
            return URI.create(endpoint);
        }
        throw DeliveryException.temporary(
                "The record system's SMART configuration names no token endpoint with https.");
    }

    private PrivateKeyJWT assertion(URI endpoint, Instant now) throws JOSEException {
        var assertion = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS384)
                        .type(JOSEObjectType.JWT)
                        .keyID(key.getKeyID())
                        .build(),
                new JWTClaimsSet.Builder()
                        .issuer(client)
                        .subject(client)
                        .audience(endpoint.toString())
                        .jwtID(UUID.randomUUID().toString())
                        .expirationTime(Date.from(now.plus(ASSERTION_LIFE)))
                        .build());
        assertion.sign(new RSASSASigner(key));
        return new PrivateKeyJWT(assertion);
    }

    private static HTTPResponse send(HTTPRequest request, String what, Instant now)
            throws IOException, DeliveryException {
        request.setAccept("application/json");
        request.setConnectTimeout(PATIENCE_MILLISECONDS);
        request.setReadTimeout(PATIENCE_MILLISECONDS);
        request.setFollowRedirects(false);
        HTTPResponse answer = request.send();
        if (answer.indicatesSuccess()) {
            return answer;
        }

        // Only the error's code, since its description may quote the assertion.
        String code = ErrorObject.parse(answer).getCode();
        throw DeliveryException.ofStatus(
                answer.getStatusCode(),
                "The record system's %s answered %d%s."
                        .formatted(what, answer.getStatusCode(), code == null ? "" : " (" + code + ")"),
                answer.getHeaderValue("Retry-After"),
                now);
    }
}
