package org.auscult.access.sso;

import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.Nonce;
import java.io.Serializable;
import java.net.URI;
import java.time.Instant;

/** The secrets that tie a provider's answer to the browser that asked. They serve once. */
public record SignOnAttempt(URI callback, State state, Nonce nonce, CodeVerifier verifier, Instant begunAt)
        implements Serializable {

    public SignOnAttempt(URI callback, Instant now) {
        this(callback, new State(), new Nonce(), new CodeVerifier(), now);
    }
}
