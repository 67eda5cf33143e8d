package pl0.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.util.Map;
import pl0.ir.QuadProgram;
import pl0.source.Language;

/** A program's classes, loaded and verified with nothing but the JRE in sight. */
public final class Loaded extends ClassLoader {
    private final Map<String, byte[]> classes;

    public Loaded(QuadProgram program) {
        super(ClassLoader.getPlatformClassLoader());
        classes = ClassGenerator.generate(program, "Prog", Language.EN);
    }

    Map<String, byte[]> classes() {
        return classes;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        if (bytes == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, bytes, 0, bytes.length);
    }

    /** The output, followed by the report of a run-time error if there is one. */
    public String run(String input) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        String report = run(new ByteArrayInputStream(input.getBytes(UTF_8)), out);
        return out.toString(UTF_8) + report;
    }

    String run(InputStream in, OutputStream out) {
        try {
            loadClass("Prog")
                    .getMethod("run", InputStream.class, OutputStream.class)
                    .invoke(null, in, out);
            return "";
        } catch (InvocationTargetException e) {
            if (!e.getCause().getClass().getName().equals("Prog$Fault")) {
                throw new AssertionError(e.getCause());
            }
            return e.getCause().getMessage();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("no run method", e);
        }
    }
}
