/** Turns the rows of tables into the elements of a feeder. */
package org.phasewright.io.tables.elements;
