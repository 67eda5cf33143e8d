/** Types, the bounds of arrays, and what an integer is. */
package pl0.types;
