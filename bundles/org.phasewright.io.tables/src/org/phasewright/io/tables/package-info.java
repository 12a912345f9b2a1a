/** Feeders and lists of moves as CSV tables and workbooks. */
package org.phasewright.io.tables;
