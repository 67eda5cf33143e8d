/** The formats that are text: plain, CSV, JSON, Markdown and DOT. */
package pl0.render.text;
