/** The geometry and the SVG elements that pictures are made of. */
package pl0.render.shape;
