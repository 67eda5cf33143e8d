/** The routes of the page's Program tab. Not a public API. */
package pl0.web.program;
