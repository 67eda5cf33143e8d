/** What there is to show: tables, trees, graphs, listings and pages of them. */
package pl0.render.model;
