package org.auscult.cli.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.auscult.api.health.RequestLimits;

/** How Payara is started, in production and under Arquillian alike: on one address, with no outgoing calls. */
public final class PayaraOptions {

    public static final String HOST = "127.0.0.1";

    private static final String NETWORK = "configs.config.server-config.network-config";

    /**
     * SameSite is set here because Payara ignores it in web.xml. Jakarta Batch keeps its job history in H2, which would
     * otherwise open a port of its own, and close for good on a full disk.
     */
    @SuppressWarnings("InlineFormatString")
    private static final String PREBOOT = """
            set %1$s.network-listeners.network-listener.http-listener.address=%2$s
            set %1$s.protocols.protocol.http-listener.http.server-header=false
            set %1$s.protocols.protocol.http-listener.http.http2-enabled=false
            set %1$s.protocols.protocol.http-listener.http.cookie-same-site-enabled=true
            set %1$s.protocols.protocol.http-listener.http.cookie-same-site-value=Lax
            set configs.config.server-config.microprofile-metrics-configuration.enabled=false
            set configs.config.server-config.thread-pools.thread-pool.http-thread-pool.max-thread-pool-size=%3$s
            set-openapi-configuration --enabled=false
            set resources.jdbc-connection-pool.H2Pool.property.URL=jdbc:h2:mem:batch;DB_CLOSE_DELAY=-1
            """;

    private PayaraOptions() {}

    /** The folder into which the build puts Payara, its libraries and the WAR. */
    public static Path home() {
        return Path.of(Objects.requireNonNull(System.getProperty("auscult.server"), "-Dauscult.server is not set"));
    }

    public static List<String> jvm(Path scratch, Path cache) throws IOException {
        Path classPath = Files.writeString(scratch.resolve("classpath.txt"), System.getProperty("java.class.path"));
        return List.of(
                "-Djava.io.tmpdir=" + scratch,
                "-Dauscult.cache=" + cache,
                "-Dauscult.classpath=" + classPath,
                "-Dauscult.spark=" + System.getProperty("auscult.spark", ""),
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.awt.headless=true",
                // Payara 7's parallel start-up deadlocks in about one boot of four.
                "-Dorg.glassfish.startupThreadPolicy=USE_NO_THREADS",
                "-Dai.djl.offline=true",
                "-DOPT_OUT_TRACKING=true",
                "-Dai.djl.pytorch.num_threads=1");
    }

    public static List<String> server(Path scratch) throws IOException {
        return server(scratch, PREBOOT.formatted(NETWORK, HOST, RequestLimits.THREADS));
    }

    /** The port opens only once the portal is deployed. Until then Payara would answer 404, or 500 without a body. */
    static List<String> serverOpeningLate(Path scratch, String host) throws IOException {
        String enabled = "set " + NETWORK + ".network-listeners.network-listener.http-listener.enabled=";
        Path postDeploy = Files.writeString(scratch.resolve("postdeploy.txt"), enabled + "true\n");
        List<String> options = new ArrayList<>(
                server(scratch, PREBOOT.formatted(NETWORK, host, RequestLimits.THREADS) + enabled + "false\n"));
        options.addAll(List.of("--postdeploycommandfile", postDeploy.toString()));
        return options;
    }

    private static List<String> server(Path scratch, String prebootCommands) throws IOException {
        Path preboot = Files.writeString(scratch.resolve("preboot.txt"), prebootCommands);
        return List.of(
                "--noHazelcast",
                "--disablePhoneHome",
                "--addLibs",
                home().resolve("lib").toString(),
                "--prebootcommandfile",
                preboot.toString());
    }
}
