/**
 * The back end: quadruples to class files. Read {@code ClassGenerator}, {@code FrameLayout}, {@code MethodEmitter} and
 * {@code ValueEmitter}, in this order. The only user of ASM. Not promised to users.
 */
package pl0.jvm;
