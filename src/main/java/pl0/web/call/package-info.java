/** What a route of the page is given, and what it answers with. It knows nothing of HTTP. Not a public API. */
package pl0.web.call;
