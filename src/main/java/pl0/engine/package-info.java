/** What the interpreters have in common, so that one tracer and one debugger serve them all. Not promised to users. */
package pl0.engine;
