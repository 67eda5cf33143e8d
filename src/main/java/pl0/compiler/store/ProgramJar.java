package pl0.compiler.store;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import pl0.compiler.CompiledProgram;
import pl0.jvm.ClassGenerator;

/** Packs programs into a jar, whose bytes depend on nothing but their classes. */
public final class ProgramJar {
    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private ProgramJar() {}

    /** {@code java -jar} runs the first of the programs. */
    public static byte[] of(List<CompiledProgram> programs) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
            add(jar, JarFile.MANIFEST_NAME, manifest(programs.get(0).className()));
            for (CompiledProgram program : programs) {
                for (Map.Entry<String, byte[]> file : program.classes().entrySet()) {
                    add(jar, file.getKey().replace('.', '/') + ".class", file.getValue());
                }
            }
        }
        return bytes.toByteArray();
    }

    /** Whether the file is a jar as {@link #of} makes them, to which nothing has been added. */
    static boolean wrote(Path file) throws IOException {
        if (!Files.isReadable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        try (ZipFile jar = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getMethod() != ZipEntry.STORED || !FIXED_TIME.equals(entry.getTimeLocal())) {
                    return false;
                }
                if (!entry.getName().equals(JarFile.MANIFEST_NAME) && !isOurClass(jar, entry)) {
                    return false;
                }
            }
            return jar.size() > 1 && jar.getEntry(JarFile.MANIFEST_NAME) != null;
        } catch (ZipException | EOFException | IllegalArgumentException | DateTimeException noSoundZip) {
            return false;
        }
    }

    private static boolean isOurClass(ZipFile jar, ZipEntry entry) throws IOException {
        try (InputStream in = jar.getInputStream(entry)) {
            return entry.getName().endsWith(".class") && ClassGenerator.wrote(in.readAllBytes());
        }
    }

    private static byte[] manifest(String mainClass) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, mainClass);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(bytes);
        return bytes.toByteArray();
    }

    /** Stores a file uncompressed, since compressed bytes differ between versions of zlib. */
    private static void add(ZipOutputStream jar, String name, byte[] content) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(content);
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(content.length);
        entry.setCrc(checksum.getValue());
        entry.setTimeLocal(FIXED_TIME);
        jar.putNextEntry(entry);
        jar.write(content);
    }
}
