package pl0.machine.pcode;

import java.util.Locale;

/** The operations of the p-code machine. An instruction is {@code f l a}: operation, level difference and argument. */
public enum Opcode {
    // Wirth's
    /** Pushes a. */
    LIT,
    /** Carries out {@link Operation} number a. */
    OPR,
    /** Pushes cell a of the frame that is l static links away. */
    LOD,
    /** Pops into that cell. */
    STO,
    /** Calls address a; the static link is the frame that is l static links away. */
    CAL,
    /** Moves the top of the stack by a cells. */
    INT,
    JMP,
    /** Pops, and jumps to a if the value is 0. */
    JPC,

    // For the extended language
    /** Pushes the address of the cell that {@link #LOD} would push. */
    LDA,
    /** Replaces an address with the value there. */
    LDI,
    /** Pops a value and then an address, and stores the value there. */
    STI,
    /** Pushes the top cell again. */
    DUP,
    /** Adds a cells to the frame, for the named array. */
    DIM,
    /** Checks that the top cell is an index from l to a of the named array, and subtracts l. */
    CHK,
    /** Returns and drops a arguments. If l is 1, the top cell is the result and takes their place. */
    RET,
    /** Writes its text. If l is 1, it pops a width and pads the text to that. */
    WRS,
    /** Pushes the real that its text spells. */
    LIR,
    /** Replaces an address with the a cells that start there. */
    LDM,
    /** Carries out {@link Service} number a. */
    STD,

    // Never generated: many courses' compilers have them in place of opr 14 to 16.
    /** Reads into the cell that {@link #STO} would pop into. */
    RED,
    /** Pops, writes the value and ends the line. */
    WRT;

    public String mnemonic() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether its argument is the address of an instruction. */
    public boolean jumps() {
        return this == JMP || this == JPC || this == CAL;
    }

    /** Whether only the extended language needs it. */
    boolean isExtended() {
        return compareTo(JPC) > 0 && compareTo(RED) < 0;
    }

    /** Whether a quoted text follows its numbers. */
    public boolean hasText() {
        return this == DIM || this == CHK || this == WRS || this == LIR;
    }
}
