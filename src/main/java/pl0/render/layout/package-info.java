/** Places the nodes and edges of trees and graphs. The only user of ELK. */
package pl0.render.layout;
