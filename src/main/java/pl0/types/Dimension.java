package pl0.types;

import java.util.ArrayList;
import java.util.List;

/** The indexes of one dimension of an array, both ends included. It is never empty. */
public record Dimension(long low, long high) {
    /** The number of indexes, or {@link Long#MAX_VALUE} if there are even more. */
    public long length() {
        long length = high - low + 1;
        return length > 0 ? length : Long.MAX_VALUE;
    }

    /** The number of elements of an array, or {@link Long#MAX_VALUE} if there are even more. */
    public static long elements(List<Dimension> dimensions) {
        long count = 1;
        for (Dimension dimension : dimensions) {
            count = dimension.length() > Long.MAX_VALUE / count ? Long.MAX_VALUE : count * dimension.length();
        }
        return count;
    }

    /** The subscripts of the element at this offset, such as {@code [1,0]}. A scalar has none. */
    public static String subscripts(List<Dimension> dimensions, long offset) {
        List<String> indexes = new ArrayList<>();
        long rest = offset;
        for (int i = dimensions.size() - 1; i >= 0; i--) {
            Dimension dimension = dimensions.get(i);
            indexes.add(0, String.valueOf(dimension.low() + rest % dimension.length()));
            rest /= dimension.length();
        }
        return indexes.isEmpty() ? "" : "[" + String.join(",", indexes) + "]";
    }
}
