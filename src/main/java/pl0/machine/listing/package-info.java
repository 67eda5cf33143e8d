/** What reading a saved listing takes on either machine: its lines and fields, addresses, jumps and mistakes. */
package pl0.machine.listing;
