package pl0.source;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** Finds the phrases that a class keeps as constants. */
final class Phrases {
    private Phrases() {}

    static <T extends Phrase> List<T> in(Class<?> holder, Class<T> kind) {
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
