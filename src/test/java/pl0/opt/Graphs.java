package pl0.opt;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import pl0.ir.FlowGraph;
import pl0.ir.Op;
import pl0.ir.Operand;
import pl0.ir.Operand.Constant;
import pl0.ir.Operand.Label;
import pl0.ir.Origin;
import pl0.ir.Quad;
import pl0.ir.Quads;

/** Makes flow graphs of any shape, also of those that no program has. */
final class Graphs {
    private static final Origin ORIGIN = Quads.of("! 1.").main().quads().get(0).origin();

    private Graphs() {}

    /** One word for each block from 1 on: {@code ?3} branches to block 3, {@code >3} jumps there, {@code .} returns. */
    static FlowGraph of(String shape) {
        String[] words = shape.split(" ", -1);
        List<Label> labels = Stream.generate(Label::new).limit(words.length).toList();
        List<Quad> quads = new ArrayList<>();
        for (int i = 0; i < words.length; i++) {
            quads.add(Quad.label(labels.get(i), ORIGIN));
            if (words[i].equals(".")) {
                quads.add(new Quad(Op.RETURN, Operand.NONE, Operand.NONE, Operand.NONE, ORIGIN));
                continue;
            }
            Label target = labels.get(Integer.parseInt(words[i].substring(1)) - 1);
            quads.add(
                    words[i].startsWith(">")
                            ? Quad.jump(target, ORIGIN)
                            : new Quad(Op.IF_ODD, Constant.ONE, Operand.NONE, target, ORIGIN));
        }
        return FlowGraph.of(quads);
    }
}
