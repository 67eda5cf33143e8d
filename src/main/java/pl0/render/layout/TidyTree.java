package pl0.render.layout;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import pl0.render.model.Tree;

/**
 * Places a tree after Reingold and Tilford: each subtree is pushed against its left siblings until their outlines touch,
 * and a parent is centred over its children. Children keep their order.
 */
public final class TidyTree {
    private static final double GAP = 12;

    /** How far a subtree reaches on each of its levels, measured from its root's centre. */
    private static final class Outline {
        final int root;
        final double[] left;
        final double[] right;

        Outline(int root, double[] left, double[] right) {
            this.root = root;
            this.left = left;
            this.right = right;
        }
    }

    private TidyTree() {}

    /** The x of each node's centre, given the nodes in preorder and their widths. The leftmost node starts at 0. */
    public static double[] centres(List<Tree.Visit> visits, double[] widths) {
        double[] x = new double[visits.size()];
        Deque<Outline> done = new ArrayDeque<>();
        for (int node = visits.size() - 1; node >= 0; node--) {
            Outline[] children = new Outline[visits.get(node).node().children().size()];
            Arrays.setAll(children, unused -> done.pop());
            done.push(join(node, widths[node], children, x));
        }
        x[0] = -Arrays.stream(done.pop().left).min().orElseThrow();
        for (int node = 1; node < x.length; node++) {
            x[node] += x[visits.get(node).parent()];
        }
        return x;
    }

    /** Sets {@code x} of each child, relative to its parent. */
    private static Outline join(int root, double width, Outline[] children, double[] x) {
        int levels = 1
                + Arrays.stream(children)
                        .mapToInt(child -> child.left.length)
                        .max()
                        .orElse(0);
        double[] left = new double[levels];
        double[] right = new double[levels];
        double[] fromLeft = pack(children, levels, 1);
        double[] fromRight = pack(children, levels, -1);
        Arrays.fill(left, Double.POSITIVE_INFINITY);
        Arrays.fill(right, Double.NEGATIVE_INFINITY);
        left[0] = -width / 2;
        right[0] = width / 2;
        for (int i = 0; i < children.length; i++) {
            Outline child = children[i];
            // The mean of both packings puts a small subtree midway between two large ones.
            double offset = (fromLeft[i] + fromRight[i] - fromLeft[children.length - 1] / 2 - fromRight[0] / 2) / 2;
            x[child.root] = offset;
            for (int level = 0; level < child.left.length; level++) {
                left[level + 1] = Math.min(left[level + 1], offset + child.left[level]);
                right[level + 1] = Math.max(right[level + 1], offset + child.right[level]);
            }
        }
        return new Outline(root, left, right);
    }

    /** The children's offsets from the first of them if {@code sign} is 1, and from the last if it is -1. */
    private static double[] pack(Outline[] children, int levels, int sign) {
        double[] offsets = new double[children.length];
        double[] reach = new double[levels];
        Arrays.fill(reach, Double.NEGATIVE_INFINITY);
        for (int n = 0; n < children.length; n++) {
            int i = sign > 0 ? n : children.length - 1 - n;
            double[] near = sign > 0 ? children[i].left : children[i].right;
            double[] far = sign > 0 ? children[i].right : children[i].left;
            double distance = 0;
            for (int level = 0; level < near.length; level++) {
                distance = Math.max(distance, reach[level] + GAP - sign * near[level]);
            }
            for (int level = 0; level < far.length; level++) {
                reach[level] = distance + sign * far[level];
            }
            offsets[i] = sign * distance;
        }
        return offsets;
    }
}
