/**
 * Turns what pl0 has worked out into tables, trees and graphs. Each subject has a package below this one, which holds
 * what they share. Not promised to users: it may change in any release.
 */
package pl0.view;
