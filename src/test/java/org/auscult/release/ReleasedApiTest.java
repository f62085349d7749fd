package org.auscult.release;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javassist.CtClass;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;
import org.auscult.sound.Sound;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares the Java API with each release's, by japicmp. When this fails, mend the code and never the stored API. */
class ReleasedApiTest {

    @TempDir
    Path folder;

    private Map<String, ClassFile> current;

    @BeforeEach
    void readClasses() throws IOException, URISyntaxException {
        current = ApiJar.signaturesIn(Path.of(
                Sound.class.getProtectionDomain().getCodeSource().getLocation().toURI()));
    }

    @Test
    void aProgramWrittenForAnyReleaseStillCompilesAndLinks() throws IOException {
        assertThat(incompatibilities()).isEmpty();
    }

    @Test
    void noticesWhatIsRemovedAndWhatAnImplementerWouldHaveToAdd() throws Exception {
        current.get("org.auscult.sound.Sound")
                .getMethods()
                .removeIf(method -> method.getName().equals("toWav"));
        current.remove("org.auscult.sound.Filters");
        ClassFile extractor = current.get("org.auscult.sound.feature.Extractor");
        var added = new MethodInfo(extractor.getConstPool(), "reset", "()V");
        added.setAccessFlags(AccessFlag.PUBLIC | AccessFlag.ABSTRACT);
        extractor.addMethod(added);

        assertThat(incompatibilities())
                .contains(
                        "org.auscult.sound.Sound.toWav: METHOD_REMOVED",
                        "org.auscult.sound.Filters: CLASS_REMOVED",
                        "org.auscult.sound.feature.Extractor.reset: METHOD_ADDED_TO_INTERFACE");
    }

    private List<String> incompatibilities() throws IOException {
        Path now = Files.write(folder.resolve("api.jar"), ApiJar.of(current.values()));
        var options = new JarArchiveComparatorOptions();
        options.setNoAnnotations(true);
        options.getClassPathEntries()
                .addAll(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
        List<String> found = new ArrayList<>();
        try (Stream<Path> releases = Files.list(Path.of("src/test/releases"))) {
            for (Path release : releases.toList()) {
                new JarArchiveComparator(options)
                        .compare(archive(release.resolve("api.jar")), archive(now))
                        .forEach(type -> collect(type, found));
            }
        }
        return found;
    }

    private static JApiCmpArchive archive(Path jar) {
        return new JApiCmpArchive(jar.toFile(), "0");
    }

    private static void collect(JApiClass type, List<String> found) {
        String name = type.getFullyQualifiedName();
        collect(name, type, found);
        collect(name, type.getSuperclass(), found);
        type.getInterfaces().forEach(each -> collect(name, each, found));
        type.getConstructors().forEach(each -> collect(name + " constructor", each, found));
        type.getMethods().forEach(each -> collect(name + "." + each.getName(), each, found));
        type.getFields().forEach(each -> collect(name + "." + each.getName(), each, found));
        if (!(type.isBinaryCompatible() && type.isSourceCompatible())
                && found.stream().noneMatch(line -> line.startsWith(name))) {
            found.add(name + ": a type in a signature has changed");
        }
        if (isSealed(type.getOldClass())) {
            // No program can implement it.
            found.removeIf(line -> line.startsWith(name + ".") && line.endsWith(": METHOD_ADDED_TO_INTERFACE"));
        } else if (type.getOldClass().filter(old -> !old.isEnum()).isPresent() && isSealed(type.getNewClass())) {
            found.add(name + ": now sealed");
        }
    }

    private static boolean isSealed(Optional<CtClass> type) {
        return type.map(present -> present.getAttribute(ApiJar.SEALED)).isPresent();
    }

    private static void collect(String name, JApiCompatibility element, List<String> found) {
        element.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .forEach(change -> found.add(name + ": " + change.getType()));
    }
}
