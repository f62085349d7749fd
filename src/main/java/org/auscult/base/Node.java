package org.auscult.base;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;

/** This run of the portal, among the others that share its database or came before it. */
public final class Node {

    public static final UUID ID = UUID.randomUUID();

    /** The variable in which the launcher gives the portal a random name, by which it tells it from another program on its port. */
    public static final String LAUNCH = "PORTAL_LAUNCH";

    private Node() {}

    /** The folder for temporary files, which the launcher empties at each start. */
    public static Path scratch() {
        return Path.of(System.getProperty("java.io.tmpdir"));
    }

    /** The folder for what outlasts a restart, but can be computed again. */
    public static Path cache() {
        return Path.of(System.getProperty("auscult.cache"));
    }

    /** Empty for a portal that the launcher did not start. */
    public static Optional<Path> dataFolder() {
        return Optional.ofNullable(System.getProperty("auscult.data")).map(Path::of);
    }

    /** Where in a data folder the launcher writes the portal's address, once it is ready. */
    public static Path addressFileIn(Path dataFolder) {
        return dataFolder.resolve("run").resolve("portal-url");
    }

    /** The launcher's, for worker processes, since the portal's own classes are inside a WAR. */
    public static String classPath() throws IOException {
        return Files.readString(Path.of(System.getProperty("auscult.classpath")));
    }
}
