package pl0.engine;

/** A program that is translated for one of the interpreters. It can be started any number of times, in any thread. */
public interface Executable {
    /** A new machine, which stands before the first instruction. */
    Machine start(Setting setting);
}
