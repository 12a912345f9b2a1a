package org.phasewright.io.opendss.script;

import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.phasewright.model.problems.InvalidInputException;

/** The regular expression of a batchedit. It gets a bounded number of steps, since a careless one can take for ever. */
final class NamePattern {
    private static final int MOST_STEPS = 200_000;

    private final Pattern pattern;

    NamePattern(String expression) {
        try {
            pattern = Pattern.compile(expression.equals("*") ? ".*" : expression, Pattern.CASE_INSENSITIVE);
        } catch (PatternSyntaxException e) {
            throw new InvalidInputException(
                    "\"" + expression + "\" is not a regular expression: " + e.getDescription() + ".", e);
        }
    }

    boolean isFoundIn(String name) {
        return pattern.matcher(new CharSequence() {
                    private int steps;

                    @Override
                    public char charAt(int index) {
                        if (++steps > MOST_STEPS) {
                            throw new InvalidInputException(
                                    "the pattern " + pattern + " is too slow to match. Simplify it.");
                        }
                        return name.charAt(index);
                    }

                    @Override
                    public int length() {
                        return name.length();
                    }

                    @Override
                    public CharSequence subSequence(int start, int end) {
                        return name.subSequence(start, end);
                    }
                })
                .find();
    }
}
