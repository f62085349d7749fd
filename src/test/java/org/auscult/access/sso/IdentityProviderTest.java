package org.auscult.access.sso;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.nimbusds.jwt.PlainJWT;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class IdentityProviderTest {

    private static final URI CALLBACK = URI.create("https://auscult.example.org/login");

    @AutoClose
    private final MockProvider mock;

    private final IdentityProvider provider;
    private final SignOnAttempt attempt = new SignOnAttempt(CALLBACK, Instant.now());

    IdentityProviderTest() throws IOException {
        mock = new MockProvider(CALLBACK, CALLBACK);
        provider = IdentityProvider.from(mock.settings()).orElseThrow();
    }

    @Test
    void anAnswerNamesIssuerAndSubjectOnce() throws Exception {
        String answer = answer();

        assertThat(provider.identify(attempt, answer))
                .isEqualTo(new IdentityProvider.Identity(provider.issuer() + " someone", true));
        isRefused(attempt, answer, "refused the code");
    }

    @Test
    void anAnswerServesOnlyTheAttemptThatAskedForIt() throws Exception {
        isRefused(new SignOnAttempt(CALLBACK, Instant.now()), answer(), "state");
        isRefused(
                new SignOnAttempt(CALLBACK, attempt.state(), attempt.nonce(), new CodeVerifier(), attempt.begunAt()),
                answer(),
                "refused the code");
        isRefused(attempt, answer() + "&iss=https://other.example.org", "another issuer");
        isRefused(attempt, "state=" + attempt.state() + "&error=access_denied", "access_denied");
        isRefused(attempt, "state=" + attempt.state(), "no code");
    }

    @Test
    void aTokenMustBeForThisClientAndThisAttemptAndFresh() throws Exception {
        mock.tokens = claims -> mock.signed(claims.audience("another client"));
        isRefused(attempt, answer(), "audience");
        mock.tokens = claims -> mock.signed(claims.issuer("https://other.example.org"));
        isRefused(attempt, answer(), "issuer");
        mock.tokens = claims -> mock.signed(claims.claim("nonce", "another"));
        isRefused(attempt, answer(), "nonce");
        mock.tokens = claims -> mock.signed(claims.claim("exp", 1));
        isRefused(attempt, answer(), "Expired");
    }

    @Test
    void theUserMustHaveLoggedInAtTheProviderSinceTheAttemptBegan() throws Exception {
        long begun = attempt.begunAt().getEpochSecond();
        mock.tokens = claims -> mock.signed(claims.claim("auth_time", begun - 31));
        isRefused(attempt, answer(), "did not ask the user to log in again");

        mock.tokens = claims -> mock.signed(claims.claim("auth_time", begun - 29));
        assertThat(provider.identify(attempt, answer()).fresh()).isTrue();
    }

    @Test
    void aTokenOfEntraIdOutlastsASlowLogin() throws Exception {
        mock.kind = MockProvider.Kind.ENTRA_ID;
        mock.tokens = claims ->
                mock.signed(claims.claim("exp", (long) claims.getClaims().get("exp") - 120));

        assertThat(provider.identify(attempt, answer()).fresh()).isTrue();
    }

    @Test
    void googleVouchesForAnIdentityButNotForAFreshLogin() throws Exception {
        mock.kind = MockProvider.Kind.GOOGLE;
        var google = new IdentityProvider(
                "Google", new Issuer("https://accounts.google.com"), provider.client(), provider.secret());

        assertThat(provider.identify(attempt, answer()))
                .isEqualTo(new IdentityProvider.Identity(provider.issuer() + " someone", false));
        assertThat(google.prompt()).hasToString("select_account");
    }

    @Test
    void aTokenMustBeSignedByTheProvider() throws Exception {
        mock.tokens = claims -> MockProvider.signed(claims, MockProvider.newKey());
        isRefused(attempt, answer(), "Invalid signature");
        mock.tokens = claims -> new PlainJWT(claims.build()).serialize();
        isRefused(attempt, answer(), "Signed ID token expected");
    }

    /** The query with which the provider sends the browser back. */
    private String answer() throws Exception {
        try (HttpClient browser =
                HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build()) {
            HttpResponse<Void> response = browser.send(
                    HttpRequest.newBuilder(provider.loginPage(attempt)).build(),
                    HttpResponse.BodyHandlers.discarding());
            return URI.create(response.headers().firstValue("Location").orElseThrow())
                    .getRawQuery();
        }
    }

    private void isRefused(SignOnAttempt by, String answer, String cause) {
        assertThatThrownBy(() -> provider.identify(by, answer))
                .isInstanceOf(SignOnException.class)
                .hasMessageContaining(cause);
    }
}
