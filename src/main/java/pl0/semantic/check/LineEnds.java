package pl0.semantic.check;

import java.util.ArrayList;
import java.util.List;
import pl0.semantic.tree.Block;
import pl0.semantic.tree.Statement;

/**
 * Makes every output statement end its line, which is the rule in a program without {@code writeln}. This is a pass of
 * its own because only the finished walk knows that there is none: a routine of that name does not count.
 */
public final class LineEnds {
    private LineEnds() {}

    public static Block afterEveryWrite(Block block) {
        List<Block> blocks = new ArrayList<>();
        for (Block inner : block.blocks()) {
            blocks.add(afterEveryWrite(inner));
        }
        return new Block(block.routine(), block.level(), block.symbols(), List.copyOf(blocks), rewrite(block.body()));
    }

    private static Statement rewrite(Statement statement) {
        if (statement instanceof Statement.Write write) {
            return new Statement.Write(write.items(), true, write.span());
        }
        if (statement instanceof Statement.Sequence sequence) {
            List<Statement> statements = new ArrayList<>();
            for (Statement inner : sequence.statements()) {
                statements.add(rewrite(inner));
            }
            return new Statement.Sequence(List.copyOf(statements), sequence.span());
        }
        if (statement instanceof Statement.If branch) {
            Statement otherwise = branch.otherwise() == null ? null : rewrite(branch.otherwise());
            return new Statement.If(branch.condition(), rewrite(branch.then()), otherwise, branch.span());
        }
        if (statement instanceof Statement.While loop) {
            return new Statement.While(loop.condition(), rewrite(loop.body()), loop.span());
        }
        if (statement instanceof Statement.Repeat loop) {
            return new Statement.Repeat(rewrite(loop.body()), loop.until(), loop.span());
        }
        if (statement instanceof Statement.For loop) {
            return new Statement.For(
                    loop.counter(), loop.from(), loop.to(), loop.down(), rewrite(loop.body()), loop.span());
        }
        return statement;
    }
}
