/** The tables of a feeder, with their headings and units. */
package org.phasewright.io.tables.columns;
