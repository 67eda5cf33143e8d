/** The back end: quadruples to class files. The only user of ASM. Not promised to users. */
package pl0.jvm;
