/** The cells of CSV files and workbooks, before they are understood. */
package org.phasewright.io.tables.sheets;
