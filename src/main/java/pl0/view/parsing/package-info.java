/** The views of LR tables, parses and translations. Not promised to users: it may change in any release. */
package pl0.view.parsing;
