/**
 * Tables, trees and graphs as text, JSON, CSV, Markdown, DOT or SVG. It knows nothing of compilers. Build a {@link
 * pl0.render.model.View} and hand it to a {@link pl0.render.Format}. Not promised to users: it may change in any release.
 */
package pl0.render;
