package pl0.compiler;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The class files of one program, which can be run without being stored.
 *
 * @param className the binary name of the main class; every other class's name starts with it and a {@code $}
 * @param classes the class files by binary name, the main class first
 */
public record CompiledProgram(String className, Map<String, byte[]> classes) {
    public CompiledProgram {
        classes = Collections.unmodifiableMap(new LinkedHashMap<>(classes));
    }

    /**
     * Runs the program to its end. Each run has a class loader of its own, so its classes are garbage afterwards.
     *
     * @throws RunTimeError if the program fails
     * @throws UncheckedIOException if one of the streams does
     */
    public void run(InputStream in, OutputStream out) {
        Loader loader = new Loader(classes);
        try {
            loader.loadClass(className)
                    .getMethod("run", InputStream.class, OutputStream.class)
                    .invoke(null, in, out);
        } catch (InvocationTargetException failed) {
            Throwable cause = failed.getTargetException();
            // The only exception class that a program brings along is that of its run-time errors.
            if (loader.equals(cause.getClass().getClassLoader())) {
                throw new RunTimeError(String.valueOf(cause.getMessage()));
            }
            throw cause instanceof RuntimeException unchecked ? unchecked : new IllegalStateException(cause);
        } catch (ReflectiveOperationException malformed) {
            throw new LinkageError("the generated class cannot be run", malformed);
        }
    }

    /** Sees the program's classes and the JDK's, as plain {@code java} would, and nothing of pl0. */
    static final class Loader extends ClassLoader {
        private final Map<String, byte[]> classes;

        Loader(Map<String, byte[]> classes) {
            super(getPlatformClassLoader());
            this.classes = classes;
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            byte[] bytes = classes.get(name);
            if (bytes == null) {
                throw new ClassNotFoundException(name);
            }
            return defineClass(name, bytes, 0, bytes.length);
        }
    }
}
