package org.auscult.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.List;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/**
 * A hospital's own certificate authority.
 *
 * @param server has a certificate from it for 127.0.0.1
 * @param trustOptions make a JVM trust it
 */
record PrivateAuthority(SSLContext server, String trustOptions) {

    private static final String PASSWORD = "only-for-the-test";

    static PrivateAuthority in(Path folder) throws IOException, GeneralSecurityException, InterruptedException {
        Path keyFile = folder.resolve("keys.p12");
        addKey(keyFile, "-alias", "authority", "-dname", "CN=Test authority", "-ext", "bc:c");
        addKey(keyFile, "-alias", "server", "-dname", "CN=Test", "-ext", "san=ip:127.0.0.1", "-signer", "authority");
        KeyStore keys = KeyStore.getInstance(keyFile.toFile(), PASSWORD.toCharArray());

        KeyStore trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        trusted.setCertificateEntry("authority", keys.getCertificate("authority"));
        Path trustFile = folder.resolve("trusted.p12");
        try (OutputStream out = Files.newOutputStream(trustFile)) {
            trusted.store(out, PASSWORD.toCharArray());
        }

        keys.deleteEntry("authority");
        var keyManagers = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        keyManagers.init(keys, PASSWORD.toCharArray());
        SSLContext server = SSLContext.getInstance("TLS");
        server.init(keyManagers.getKeyManagers(), null, null);
        return new PrivateAuthority(
                server, "-Djavax.net.ssl.trustStore=" + trustFile + " -Djavax.net.ssl.trustStorePassword=" + PASSWORD);
    }

    private static void addKey(Path file, String... options) throws IOException, InterruptedException {
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        var builder = new ProcessBuilder(
                keytool, "-genkeypair", "-keyalg", "EC", "-keystore", file.toString(), "-storepass", PASSWORD);
        builder.command().addAll(List.of(options));
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
    }
}
