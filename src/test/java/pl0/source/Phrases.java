package pl0.source;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Finds the phrases that a class keeps as constants. */
public final class Phrases {
    private Phrases() {}

    /** Those of every class of the product, by the class's name, and the help that goes with each code. */
    public static Map<String, List<Phrase>> all() {
        return new ClassFileImporter()
                .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS).importPackages("pl0").stream()
                        .filter(type -> type.getFields().stream()
                                .anyMatch(field -> field.getRawType().isAssignableTo(Phrase.class)))
                        .collect(Collectors.toMap(type -> type.getName(), type -> withHelp(type.reflect())));
    }

    private static List<Phrase> withHelp(Class<?> holder) {
        List<Phrase> found = in(holder, Phrase.class);
        in(holder, Code.class).stream().map(Code::help).filter(Objects::nonNull).forEach(found::add);
        return found;
    }

    public static <T extends Phrase> List<T> in(Class<?> holder, Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (Field field : holder.getDeclaredFields()) {
            if (Modifier.isStatic(field.getModifiers()) && kind.isAssignableFrom(field.getType())) {
                field.setAccessible(true);
                try {
                    found.add(kind.cast(field.get(null)));
                } catch (IllegalAccessException refused) {
                    throw new LinkageError(field.toString(), refused);
                }
            }
        }
        return found;
    }
}
