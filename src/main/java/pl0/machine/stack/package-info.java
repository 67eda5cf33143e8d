/** The stack machine of sixteen instructions: its code generator, assembler and interpreter. Not promised to users. */
package pl0.machine.stack;
