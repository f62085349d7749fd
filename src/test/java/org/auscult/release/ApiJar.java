package org.auscult.release;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.MethodInfo;

/** The Java API of a build as a small JAR: the public types of its released packages, without their code. */
final class ApiJar {

    /** An empty attribute in place of the permitted subclasses, which may change. */
    static final String SEALED = "Sealed";

    private static final List<String> PACKAGES = List.of("sound", "corpus", "learn");
    private static final List<String> KEPT_ATTRIBUTES = List.of("Signature", "InnerClasses");

    /** So that the same classes give the same bytes. */
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private ApiJar() {}

    /** Stores a release's API. The arguments are its folder of classes, and the file to write. */
    public static void main(String[] args) throws IOException {
        Files.write(Path.of(args[1]), of(signaturesIn(Path.of(args[0])).values()));
    }

    /** By class name. */
    static Map<String, ClassFile> signaturesIn(Path classes) throws IOException {
        Map<String, ClassFile> types = new TreeMap<>();
        for (String name : PACKAGES) {
            try (Stream<Path> files = Files.walk(classes.resolve("org/auscult").resolve(name))) {
                for (Path file :
                        files.filter(path -> path.toString().endsWith(".class")).toList()) {
                    var type = new ClassFile(new DataInputStream(new ByteArrayInputStream(Files.readAllBytes(file))));
                    types.put(type.getName(), type);
                }
            }
        }
        Map<String, ClassFile> visible = new TreeMap<>();
        // In order of name, a nested type comes after its outer type.
        types.forEach((name, type) -> {
            int nesting = name.lastIndexOf('$');
            if (isVisible(type.getAccessFlags()) && (nesting < 0 || visible.containsKey(name.substring(0, nesting)))) {
                visible.put(name, withoutCode(type));
            }
        });
        return visible;
    }

    static byte[] of(Collection<ClassFile> types) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var jar = new ZipOutputStream(bytes)) {
            for (ClassFile type : types) {
                var entry = new ZipEntry(type.getName().replace('.', '/') + ".class");
                entry.setTimeLocal(ENTRY_TIME);
                jar.putNextEntry(entry);
                type.write(new DataOutputStream(jar));
            }
        }
        return bytes.toByteArray();
    }

    private static ClassFile withoutCode(ClassFile type) {
        type.getFields().removeIf(field -> !isVisible(field.getAccessFlags()));
        type.getMethods().removeIf(method -> !isVisible(method.getAccessFlags()));
        type.getMethods().forEach(MethodInfo::removeCodeAttribute);
        boolean sealed = type.getAttribute("PermittedSubclasses") != null;
        type.getAttributes().removeIf(attribute -> !KEPT_ATTRIBUTES.contains(attribute.getName()));
        type.compact();
        if (sealed) {
            type.addAttribute(new AttributeInfo(type.getConstPool(), SEALED, new byte[0]));
        }
        return type;
    }

    private static boolean isVisible(int flags) {
        return AccessFlag.isPublic(flags) || AccessFlag.isProtected(flags);
    }
}
