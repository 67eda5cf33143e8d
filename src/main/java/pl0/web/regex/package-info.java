/** The routes of the page's "Regex and lexer" tab. Not a public API. */
package pl0.web.regex;
