/** Quadruples: their form, their making from the checked tree, and their basic blocks. Not promised to users. */
package pl0.ir;
