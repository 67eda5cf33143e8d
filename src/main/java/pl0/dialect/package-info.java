/** The varieties of PL/0: what each accepts, which words it reserves, and its limits. */
package pl0.dialect;
