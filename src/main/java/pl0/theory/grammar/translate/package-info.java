/**
 * Syntax-directed translation: the little language of a rule's actions, which docs/parsing.md defines, and its
 * interpreter. The language is promised to users; these classes are not, and may change in any release.
 */
package pl0.theory.grammar.translate;
