package org.auscult.cli.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** JVM options that shorten the portal's start. */
final class QuickStart {

    /** This code is hot only during the start, when optimising it would take longer than running it. */
    private static final String START_UP_CODE = """
            [{
              match: [
                "org/objectweb/asm/*.*", "jdk/internal/org/objectweb/asm/*.*", "jdk/internal/classfile/*.*",
                "org/jboss/classfilewriter/*.*", "net/bytebuddy/*.*", "org/glassfish/hk2/classmodel/*.*",
                "jdk/internal/loader/*.*", "jdk/internal/jimage/*.*", "jdk/internal/module/*.*", "java/lang/ClassLoader.*",
                "java/net/URL.*", "java/net/URLClassLoader*.*", "java/net/URLStreamHandler.*", "java/util/jar/*.*",
                "org/glassfish/web/loader/*.*", "org/jvnet/hk2/config/*.*", "sun/reflect/annotation/AnnotationParser.*",
                "org/jboss/weld/bootstrap/*.*", "org/jboss/weld/annotated/*.*", "org/jboss/weld/util/reflection/*.*",
                "org/hibernate/boot/*.*", "org/hibernate/models/*.*", "com/sun/org/apache/xerces/*.*"
              ],
              c2: { Exclude: true }
            }]
            """;

    /** Where the JVM keeps the parsed and verified classes. It writes the file as it ends, unless there is one. */
    private final Optional<Path> archive =
            Optional.ofNullable(System.getProperty("auscult.archives")).map(folder -> Path.of(folder, "portal.jsa"));

    private volatile boolean archiveIsComplete = archive.filter(Files::exists).isPresent();

    List<String> jvmOptions(Path scratch) throws IOException {
        List<String> options = new ArrayList<>(List.of(
                "-XX:+UnlockDiagnosticVMOptions",
                "-XX:CompileCommand=quiet",
                "-XX:CompilerDirectivesFile=" + Files.writeString(scratch.resolve("compiler.json"), START_UP_CODE)));
        archive.ifPresent(file -> options.addAll(List.of(
                "-XX:SharedArchiveFile=" + file,
                "-XX:+AutoCreateSharedArchive",
                "-XX:+VerifySharedSpaces",
                "-Xlog:cds*=off")));
        return options;
    }

    void portalIsReady() {
        archiveIsComplete = true;
    }

    /** The archive of a start that was cut short lacks most classes, and the JVM would never add them. */
    void portalHasEnded() throws IOException {
        if (archive.isPresent() && !archiveIsComplete) {
            Files.deleteIfExists(archive.get());
        }
    }
}
