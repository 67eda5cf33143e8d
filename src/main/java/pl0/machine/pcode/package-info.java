/** Wirth's p-code machine: its code generator, its assembler and its interpreter. Not promised to users. */
package pl0.machine.pcode;
