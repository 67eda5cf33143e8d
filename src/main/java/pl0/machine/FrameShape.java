package pl0.machine;

import java.util.List;
import pl0.engine.Snapshot.Role;

/**
 * Where a machine keeps the links of a frame.
 *
 * @param firstLink the offset of the first link from the frame's base
 * @param firstGlobal if the main block has globals and no frame of its own, the address of the first; else -1
 */
public record FrameShape(int firstLink, List<Role> links, int firstGlobal) {
    boolean hasGlobals() {
        return firstGlobal >= 0;
    }
}
