/** Decoding, positions, and diagnostics with their texts. Not promised to users: it may change in any release. */
package pl0.source;
