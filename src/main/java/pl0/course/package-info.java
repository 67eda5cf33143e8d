/** Course files: one course's token numbers, output format and p-code machine, as data. */
package pl0.course;
