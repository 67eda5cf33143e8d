/** Names the extensions that a program uses, for the dialects that lack them. */
package pl0.syntax.classic;
