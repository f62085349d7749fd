package org.auscult.cli.server;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;

/**
 * Makes the portal trust the certificate authorities that this JVM trusts, in place of those bundled with Payara. It
 * gets a copy, since Payara opens every store with its own password.
 */
final class TrustStore {

    private static final String PAYARA_PASSWORD = "changeit";

    private TrustStore() {}

    /** Writes the copy into the folder, and returns the JVM options that name it. */
    static List<String> jvmOptions(Path folder) throws IOException {
        Path file = folder.resolve("trusted-authorities.p12");
        try (OutputStream out = Files.newOutputStream(file)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            for (X509Certificate authority : trustedAuthorities()) {
                // Payara would log a warning for each that has expired.
                if (authority.getNotAfter().toInstant().isAfter(Instant.now())) {
                    store.setCertificateEntry("authority-" + store.size(), authority);
                }
            }
            store.store(out, PAYARA_PASSWORD.toCharArray());
        } catch (GeneralSecurityException e) {
            throw new IOException("Java's trust store cannot be used: " + e.getMessage(), e);
        }
        return List.of(
                "-Djavax.net.ssl.trustStore=" + file,
                "-Djavax.net.ssl.trustStoreType=PKCS12",
                "-Djavax.net.ssl.trustStorePassword=" + PAYARA_PASSWORD);
    }

    private static X509Certificate[] trustedAuthorities() throws GeneralSecurityException {
        var factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init((KeyStore) null);
        return ((X509TrustManager) factory.getTrustManagers()[0]).getAcceptedIssuers();
    }
}
