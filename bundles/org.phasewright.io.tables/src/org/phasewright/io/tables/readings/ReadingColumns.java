package org.phasewright.io.tables.readings;

import java.util.List;
import org.phasewright.io.files.CellText;
import org.phasewright.io.tables.sheets.Sheet;

/**
 * What the columns of a sheet of readings hold. Positions are −1 where there is no such column.
 *
 * @param dataFrom the first row of data, among the rows that the sheet starts with
 * @param meter of the meter's name, unless each meter has a column
 * @param unit of the unit of a value whose heading has none
 * @param direction of what tells export from import
 */
record ReadingColumns(
        Sheet.Row header, int dataFrom, Time time, int meter, int unit, int direction, List<Value> values) {
    /**
     * @param date of the date, with or without its time of day
     * @param clock of a time of day that has a column of its own
     * @param hours whether that is the number of the hour
     * @param starts whether its heading says that it is the start of the interval
     */
    record Time(int date, int clock, boolean hours, boolean starts) {
        String of(Sheet.Row row) {
            String text = row.cell(date).text();
            return clock < 0
                    ? text
                    : text + " "
                            + (hours
                                    ? CellText.read(row.cell(clock).text()) + ":00"
                                    : row.cell(clock).text());
        }
    }

    /**
     * A column of values.
     *
     * @param meter its name, where each meter has a column; otherwise null
     * @param clock its time of day, where a row holds a day; otherwise null
     * @param quantity null if each row gives it
     */
    record Value(int index, String meter, String clock, Quantity quantity) {}
}
