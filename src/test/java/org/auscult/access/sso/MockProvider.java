package org.auscult.access.sso;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.net.ssl.SSLContext;
import org.auscult.access.secret.Secrets;
import org.auscult.base.JsonCodec;
import org.auscult.base.Sha256;

/** An OpenID provider on the loopback address. It asks for no password, but checks the client as a real one does. */
public final class MockProvider implements AutoCloseable {

    private static final String CLIENT = "auscult";

    private static final InetSocketAddress ANY_PORT = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);

    /** For the browser, which then need trust no certificate. */
    private final HttpServer loginPage = HttpServer.create(ANY_PORT, 0);

    private final HttpServer server;
    private final String issuer;
    private final String secret = Secrets.generate();
    private final RSAKey key = newKey();
    private final Map<String, Map<String, String>> grants = new ConcurrentHashMap<>();

    public enum Kind {
        STANDARD,
        /** Ends the token's life after max_age. */
        ENTRA_ID,
        /** Sends no auth_time. */
        GOOGLE
    }

    public volatile Kind kind = Kind.STANDARD;

    /** Who is logged in at the provider. */
    public volatile String subject = "someone";

    volatile Function<JWTClaimsSet.Builder, String> tokens = this::signed;

    /** @param route stands in for the proxy: it turns the client's registered address into one that answers */
    public MockProvider(URI callback, URI route) throws IOException {
        this(callback, route, HttpServer.create(ANY_PORT, 0));
    }

    /** One that the portal reaches over HTTPS. */
    public MockProvider(URI callback, URI route, SSLContext tls) throws IOException {
        this(callback, route, https(tls));
    }

    private MockProvider(URI callback, URI route, HttpServer server) throws IOException {
        this.server = server;
        issuer = addressOf(server);
        server.createContext(
                "/.well-known/openid-configuration",
                call -> answer(call, 200, """
                {"issuer": "%1$s", "authorization_endpoint": "%2$s/authorize", "token_endpoint": "%1$s/token",
                 "jwks_uri": "%1$s/keys", "response_types_supported": ["code"], "subject_types_supported": ["public"]}
                """.formatted(issuer, addressOf(loginPage))));
        server.createContext("/keys", call -> answer(call, 200, new JWKSet(key).toString()));
        loginPage.createContext("/authorize", call -> authorize(call, callback, route));
        server.createContext("/token", this::redeem);
        server.start();
        loginPage.start();
    }

    private static HttpServer https(SSLContext tls) throws IOException {
        HttpsServer server = HttpsServer.create(ANY_PORT, 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        return server;
    }

    private static String addressOf(HttpServer server) {
        return (server instanceof HttpsServer ? "https" : "http") + "://127.0.0.1:"
                + server.getAddress().getPort();
    }

    public Map<String, String> settings() {
        return Map.of(
                "AUSCULT_OIDC_ISSUER", issuer,
                "AUSCULT_OIDC_CLIENT_ID", CLIENT,
                "AUSCULT_OIDC_CLIENT_SECRET", secret,
                "AUSCULT_OIDC_NAME", "Hospital login");
    }

    private void authorize(HttpExchange call, URI callback, URI route) throws IOException {
        Map<String, String> asked = parameters(call.getRequestURI().getRawQuery());
        Map<String, String> expected = Map.of(
                "client_id", CLIENT,
                "redirect_uri", callback.toString(),
                "response_type", "code",
                "scope", "openid",
                "prompt", "login",
                "code_challenge_method", "S256");
        if (!asked.entrySet().containsAll(expected.entrySet())) {
            answer(call, 400, "{\"error\": \"invalid_request\"}");
            return;
        }
        String code = Secrets.generate();
        grants.put(code, asked);
        call.getResponseHeaders().set("Location", route + "?code=" + code + "&state=" + asked.get("state"));
        answer(call, 302, "{}");
    }

    private void redeem(HttpExchange call) throws IOException {
        Map<String, String> form = parameters(new String(call.getRequestBody().readAllBytes(), StandardCharsets.UTF_8));
        Map<String, String> asked = grants.remove(form.get("code"));
        String basic =
                "Basic " + Base64.getEncoder().encodeToString((CLIENT + ":" + secret).getBytes(StandardCharsets.UTF_8));
        String challenge = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(HexFormat.of().parseHex(Sha256.of(form.get("code_verifier"))));
        if (asked == null
                || !basic.equals(call.getRequestHeaders().getFirst("Authorization"))
                || !challenge.equals(asked.get("code_challenge"))
                || !form.get("redirect_uri").equals(asked.get("redirect_uri"))) {
            answer(call, 400, "{\"error\": \"invalid_grant\"}");
            return;
        }
        Instant now = Instant.now();
        String token = tokens.apply(new JWTClaimsSet.Builder()
                .issuer(issuer)
                .subject(subject)
                .audience(CLIENT)
                .claim("iat", now.getEpochSecond())
                .claim("auth_time", kind == Kind.GOOGLE || !asked.containsKey("max_age") ? null : now.getEpochSecond())
                .claim(
                        "exp",
                        now.getEpochSecond() + (kind == Kind.ENTRA_ID ? Long.parseLong(asked.get("max_age")) : 600))
                .claim("nonce", asked.get("nonce")));
        answer(
                call,
                200,
                JsonCodec.GSON.toJson(Map.of("access_token", "unused", "token_type", "Bearer", "id_token", token)));
    }

    String signed(JWTClaimsSet.Builder claims) {
        return signed(claims, key);
    }

    static String signed(JWTClaimsSet.Builder claims, RSAKey key) {
        try {
            var token = new SignedJWT(new JWSHeader(JWSAlgorithm.RS256), claims.build());
            token.sign(new RSASSASigner(key));
            return token.serialize();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    static RSAKey newKey() {
        try {
            return new RSAKeyGenerator(2048).generate();
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Map<String, String> parameters(String query) {
        return URLUtils.parseParameters(query).entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().getFirst()));
    }

    private static void answer(HttpExchange call, int status, String json) throws IOException {
        try (call) {
            call.getResponseHeaders().set("Content-Type", "application/json");
            call.sendResponseHeaders(status, 0);
            call.getResponseBody().write(json.getBytes(StandardCharsets.UTF_8));
        }
    }

    @Override
    public void close() {
        server.stop(0);
        loginPage.stop(0);
    }
}
