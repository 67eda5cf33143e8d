/** Views as pictures. */
package pl0.render.svg;
