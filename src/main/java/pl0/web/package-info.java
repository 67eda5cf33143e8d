/** The server behind {@code pl0 serve}: the page's files, and the routes that it calls. Not a public API. */
package pl0.web;
