package org.auscult.container;

import java.io.File;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.assertj.core.api.Assertions;
import org.auscult.cli.server.DataFolder;
import org.auscult.cli.server.Database;
import org.auscult.cli.server.PayaraOptions;
import org.auscult.clinic.Examples;
import org.awaitility.Awaitility;
import org.hamcrest.Matcher;
import org.jboss.shrinkwrap.api.ShrinkWrap;
import org.jboss.shrinkwrap.api.asset.StringAsset;
import org.jboss.shrinkwrap.api.spec.WebArchive;

/** Gives Arquillian the real WAR, a real PostgreSQL, and Payara as {@code serve} starts it. */
final class Container {

    private Container() {}

    /** To be called before Arquillian starts Payara. */
    static Database prepare() throws Exception {
        Path root = Files.createTempDirectory(
                Files.createDirectories(Path.of("target", "portals").toAbsolutePath()), "");
        Database database = Database.startEmbedded(DataFolder.tryHold(root).orElseThrow());
        int port;
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
        System.setProperty(
                "payara.microJar",
                PayaraOptions.home().resolve("payara-micro.jar").toString());
        System.setProperty("payara.randomHttpPort", "false");
        System.setProperty("payara.autoBindHttp", "false");
        System.setProperty("payara.startupTimeoutInSeconds", "300");
        System.setProperty("payara.consoleOutput", "false");
        System.setProperty(
                "payara.cmdOptions",
                options(PayaraOptions.jvm(root, root)) + " -XX:TieredStopAtLevel=1 -Dauscult.db.url=" + database.url());
        System.setProperty("payara.extraMicroOptions", options(PayaraOptions.server(root)) + " --port " + port);
        return database;
    }

    private static String options(List<String> options) {
        return options.stream().map(option -> option.replace(" ", "\\ ")).collect(Collectors.joining(" "));
    }

    static WebArchive portal() throws Exception {
        WebArchive war = ShrinkWrap.createFromZipFile(
                WebArchive.class, PayaraOptions.home().resolve("auscult.war").toFile());
        String login = "<url-pattern>/login</url-pattern>";
        String webXml = Files.readString(Path.of("webapp/WEB-INF/web.xml"))
                .replace(login, login + "<url-pattern>/ArquillianServletRunnerEE9</url-pattern>");
        war.delete("WEB-INF/web.xml");
        return war.setWebXML(new StringAsset(webXml))
                .addClasses(
                        Examples.class,
                        Login.class,
                        ClinicFixture.class,
                        BackgroundWorkTests.class,
                        BackgroundWorkTests.OnePiece.class)
                .addAsLibraries(jarOf(Assertions.class), jarOf(Awaitility.class), jarOf(Matcher.class));
    }

    private static File jarOf(Class<?> type) throws URISyntaxException {
        return new File(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }
}
