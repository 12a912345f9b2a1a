package org.phasewright.io.tables.sheets;

import java.util.regex.Pattern;

/** The words by which a row says that it sums up the others. Whether it does is for each reader to weigh. */
public final class TotalLabels {
    private static final String WORDS = "(grand ?|sub-?)?(totals?|sum|summe|gesamt|totale|totaal|suma|somme|σ|∑)";
    private static final Pattern STARTS = Pattern.compile("(?iu)\\W{0,3}" + WORDS + "(?!\\p{L})");
    private static final Pattern WHOLE =
            Pattern.compile("(?iu)\\W{0,3}" + WORDS + "[\\W_]{0,3}(loads?|kw|length)?\\W*");

    private TotalLabels() {}

    /** As "Total of the north side" does. */
    public static boolean begins(String text) {
        return STARTS.matcher(text).lookingAt();
    }

    /** Whether the text is such a label and no more, as "Total:" is. */
    public static boolean is(String text) {
        return WHOLE.matcher(text).matches();
    }
}
