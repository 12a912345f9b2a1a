package org.phasewright.numerics.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Numbers as people read them, the same in every locale. */
public final class Figures {
    private Figures() {}

    public static String fixed(double value, int decimals) {
        String text = String.format(Locale.ROOT, "%." + decimals + "f", value);
        return text.startsWith("-0") && text.matches("-[0.]+") ? text.substring(1) : text;
    }

    /** Up to five significant digits, without trailing zeros. */
    public static String brief(double value) {
        return Double.isFinite(value)
                ? exact(new BigDecimal(value).round(new MathContext(5)).doubleValue())
                : Double.toString(value);
    }

    /** Three significant digits, but every digit before the point: 1210, 42.2, 0.0972. */
    public static String rough(double value) {
        int decimals = Math.abs(value) < 5e-7 || !Double.isFinite(value)
                ? 0
                : 2 - (int) Math.floor(Math.log10(Math.abs(value)));
        return fixed(value, Math.max(0, Math.min(6, decimals)));
    }

    /** An exact figure cut to five significant digits or two decimals, whichever is more, for reading. Other text stays as it is. */
    public static String shortened(String exact) {
        if (exact.length() < 8 || !exact.matches("-?\\d+\\.\\d+")) {
            return exact;
        }
        int whole = exact.indexOf('.') - (exact.startsWith("-") ? 1 : 0);
        return exact(new BigDecimal(exact)
                .round(new MathContext(Math.max(5, whole + 2)))
                .doubleValue());
    }

    /** The shortest text that reads back as the same number. */
    public static String exact(double value) {
        boolean ordinary = value == 0 || Math.abs(value) >= 1e-6 && Math.abs(value) < 1e12;
        return ordinary ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() : Double.toString(value);
    }

    /** Without the last digits, which a conversion of units leaves as noise. */
    public static double tidy(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(15)).doubleValue()
                : value;
    }

    /** Four decimals, or five significant digits where those would hide the value. */
    public static String percent(double value) {
        if (value == 0) {
            return "0";
        }
        return value < 1e-3 ? String.format(Locale.ROOT, "%.4e", value).replace("e-0", "e-") : fixed(value, 4);
    }

    /** "1 bus", "2 buses". */
    public static String count(long count, String noun) {
        if (count == 1) {
            return "1 " + noun;
        }
        return count + " "
                + (noun.matches(".*[^aeou]y")
                        ? noun.substring(0, noun.length() - 1) + "ies"
                        : noun + (noun.endsWith("s") || noun.endsWith("ch") ? "es" : "s"));
    }

    /** The first few names, and how many more there are. */
    public static String some(Collection<String> names) {
        int shown = 6;
        String first = names.stream().limit(shown).collect(Collectors.joining(", "));
        return names.size() <= shown ? first : first + " and " + (names.size() - shown) + " more";
    }

    /** The first few clauses, which may hold commas, and how many more there are. */
    public static String clauses(List<?> all, int shown) {
        return all.stream().limit(shown).map(Object::toString).collect(Collectors.joining("; "))
                + (all.size() > shown ? "; and " + (all.size() - shown) + " more" : "");
    }
}
