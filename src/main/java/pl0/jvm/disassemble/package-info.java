/** Reads generated class files back, for {@code show bytecode}. Compiling does not use it. */
package pl0.jvm.disassemble;
