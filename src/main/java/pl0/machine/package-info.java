/**
 * What the two teaching machines share: the translation to postfix code with jumps, the stack and its frames, and the
 * lines of a saved listing. Not promised to users.
 */
package pl0.machine;
