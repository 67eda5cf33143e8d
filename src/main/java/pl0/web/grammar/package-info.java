/** The routes of the Grammar tab. Not a public API. */
package pl0.web.grammar;
