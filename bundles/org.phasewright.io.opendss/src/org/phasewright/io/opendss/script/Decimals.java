package org.phasewright.io.opendss.script;

import java.util.regex.Pattern;

/** Reads numbers such as -12.5 and 3e-4. A script's profiles hold hundreds of thousands, and Java's own parser is slow until compiled. */
final class Decimals {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    /** So many digits, and the power of ten that they are divided by, are exact as doubles. The quotient is then rounded correctly. */
    private static final int EXACT_DIGITS = 15;

    private Decimals() {}

    /** NaN if that part of the text is no number. */
    static double parse(String text, int from, int to) {
        boolean negative = from < to && text.charAt(from) == '-';
        long digits = 0;
        int count = 0;
        double divisor = 0;
        for (int at = negative ? from + 1 : from; at < to; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
                digits = 10 * digits + c - '0';
                divisor *= 10;
                count++;
            } else if (c == '.' && divisor == 0) {
                divisor = 1;
            } else {
                String whole = text.substring(from, to);
                return NUMBER.matcher(whole).matches() ? Double.parseDouble(whole) : Double.NaN;
            }
        }
        double size = divisor == 0 ? digits : digits / divisor;
        return count == 0 ? Double.NaN : negative ? -size : size;
    }
}
