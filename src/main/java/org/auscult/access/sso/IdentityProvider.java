package org.auscult.access.sso;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.source.ImmutableJWKSet;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jwt.JWT;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.AuthorizationResponse;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.util.URLUtils;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.Prompt;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import java.text.ParseException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.auscult.base.RefusedException;
import org.auscult.base.Setting;

/**
 * The authorization code flow, with PKCE, state and nonce. The provider's description and keys are fetched for each
 * login, so a rotated key holds at once and the portal starts while the provider is down.
 *
 * @param name what users call the provider
 */
public record IdentityProvider(String name, Issuer issuer, ClientID client, Secret secret) {

    private static final Pattern SAFE_ISSUER =
            Pattern.compile("(https://[\\w.-]+|http://(127\\.0\\.0\\.1|localhost))(:\\d{1,5})?(/[\\w./~-]*)?");
    private static final Set<JWSAlgorithm> SIGNATURES =
            Set.of(JWSAlgorithm.RS256, JWSAlgorithm.PS256, JWSAlgorithm.ES256);
    private static final int PATIENCE_MILLISECONDS = 10_000;
    private static final int MOST_KEY_BYTES = 1 << 20;
    private static final Duration CLOCK_SKEW = Duration.ofSeconds(30);

    /** Any max_age asks for auth_time. It is not 0, since Entra ID also ends the token's life after it. */
    private static final int MAX_AGE_SECONDS = 300;

    /**
     * Whom the provider vouches for.
     *
     * @param key issuer and subject, the only claims that a user can neither choose nor inherit
     * @param fresh false if the provider does not say when the user logged in, so that anyone may be at the browser by now
     */
    public record Identity(String key, boolean fresh) {}

    public static Optional<IdentityProvider> from(Map<String, String> environment) {
        List<String> values = Stream.of(
                        Setting.AUSCULT_OIDC_ISSUER, Setting.AUSCULT_OIDC_CLIENT_ID, Setting.AUSCULT_OIDC_CLIENT_SECRET)
                .flatMap(setting -> setting.in(environment).stream())
                .toList();
        if (values.isEmpty()) {
            return Optional.empty();
        }
        if (values.size() < 3) {
            throw RefusedException.invalid(
                    "Single sign-on needs all of AUSCULT_OIDC_ISSUER, AUSCULT_OIDC_CLIENT_ID and AUSCULT_OIDC_CLIENT_SECRET.");
        }
        if (!SAFE_ISSUER.matcher(values.get(0)).matches()) {
            throw Setting.AUSCULT_OIDC_ISSUER.refusal("must be an https address without a query.");
        }

        return Optional.of(new IdentityProvider(
                Setting.AUSCULT_OIDC_NAME.in(environment).orElse("single sign-on"),
                new Issuer(values.get(0)),
                new ClientID(values.get(1)),
                new Secret(values.get(2))));
    }

    /** Where to send the browser. The provider must ask anew, or one click would undo a logout on a shared computer. */
    public URI loginPage(SignOnAttempt attempt) throws SignOnException {
        try {
            return new AuthenticationRequest.Builder(ResponseType.CODE, new Scope("openid"), client, attempt.callback())
                    .endpointURI(describe().getAuthorizationEndpointURI())
                    .prompt(prompt())
                    .maxAge(MAX_AGE_SECONDS)
                    .state(attempt.state())
                    .nonce(attempt.nonce())
                    .codeChallenge(attempt.verifier(), CodeChallengeMethod.S256)
                    .build()
                    .toURI();
        } catch (GeneralException | IOException e) {
            throw new SignOnException(e);
        }
    }

    /** Google cannot be told to ask for a login, and "login" is not among its prompts. */
    Prompt prompt() {
        return new Prompt(
                issuer.getValue().equals("https://accounts.google.com")
                        ? Prompt.Type.SELECT_ACCOUNT
                        : Prompt.Type.LOGIN);
    }

    /** Takes the query of the address to which the provider sent the browser back. */
    public Identity identify(SignOnAttempt attempt, String query) throws SignOnException {
        try {
            AuthorizationCode code = codeIn(query, attempt);
            OIDCProviderMetadata provider = describe();
            JWT token = redeem(code, attempt, provider.getTokenEndpointURI());
            JWKSet keys = JWKSet.load(
                    provider.getJWKSetURI().toURL(), PATIENCE_MILLISECONDS, PATIENCE_MILLISECONDS, MOST_KEY_BYTES);
            var validator = new IDTokenValidator(
                    issuer, client, new JWSVerificationKeySelector<>(SIGNATURES, new ImmutableJWKSet<>(keys)), null);
            IDTokenClaimsSet claims = validator.validate(token, attempt.nonce());
            refuseStaleLogin(claims, attempt);
            return new Identity(issuer + " " + claims.getSubject(), claims.getAuthenticationTime() != null);
        } catch (GeneralException
                | IOException
                | ParseException
                | BadJOSEException
                | JOSEException
                | IllegalArgumentException e) {
            throw new SignOnException(e);
        }
    }

    /** The request passes through the browser, where its demand for a new login can be taken out. */
    private static void refuseStaleLogin(IDTokenClaimsSet claims, SignOnAttempt attempt) throws SignOnException {
        if (claims.getAuthenticationTime() != null
                && claims.getAuthenticationTime()
                        .toInstant()
                        .isBefore(attempt.begunAt().minus(CLOCK_SKEW))) {
            throw new SignOnException("The provider did not ask the user to log in again: auth_time is too old.");
        }
    }

    private AuthorizationCode codeIn(String query, SignOnAttempt attempt) throws GeneralException, SignOnException {
        AuthorizationResponse answer = AuthorizationResponse.parse(attempt.callback(), URLUtils.parseParameters(query));
        if (!attempt.state().equals(answer.getState())) {
            throw new SignOnException("The answer has another login's state.");
        }
        if (answer.getIssuer() != null && !issuer.equals(answer.getIssuer())) {
            throw new SignOnException("The answer is from another issuer.");
        }
        if (!answer.indicatesSuccess()) {
            throw new SignOnException(
                    "The provider refused: " + answer.toErrorResponse().getErrorObject());
        }
        AuthorizationCode code = answer.toSuccessResponse().getAuthorizationCode();
        if (code == null) {
            throw new SignOnException("The answer has no code.");
        }
        return code;
    }

    private JWT redeem(AuthorizationCode code, SignOnAttempt attempt, URI endpoint)
            throws GeneralException, IOException, SignOnException {
        HTTPRequest request = new TokenRequest.Builder(
                        endpoint,
                        new ClientSecretBasic(client, secret),
                        new AuthorizationCodeGrant(code, attempt.callback(), attempt.verifier()))
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(PATIENCE_MILLISECONDS);
        request.setReadTimeout(PATIENCE_MILLISECONDS);
        request.setFollowRedirects(false);
        TokenResponse response = OIDCTokenResponseParser.parse(request.send());
        if (!(response instanceof OIDCTokenResponse granted)) {
            throw new SignOnException("The provider refused the code: "
                    + response.toErrorResponse().getErrorObject());
        }
        JWT token = granted.getOIDCTokens().getIDToken();
        if (token == null) {
            throw new SignOnException("The provider sent no ID token.");
        }
        return token;
    }

    /** Refuses a description that names another issuer. */
    private OIDCProviderMetadata describe() throws GeneralException, IOException {
        return OIDCProviderMetadata.resolve(issuer, PATIENCE_MILLISECONDS, PATIENCE_MILLISECONDS);
    }
}
