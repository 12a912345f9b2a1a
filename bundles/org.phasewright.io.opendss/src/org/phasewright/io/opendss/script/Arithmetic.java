package org.phasewright.io.opendss.script;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.phasewright.model.problems.InvalidInputException;

/** Numbers, and expressions in reverse Polish notation with angles in degrees. */
final class Arithmetic {

    private static final Map<String, DoubleBinaryOperator> BINARY = Map.of(
            "+",
            Double::sum,
            "-",
            (a, b) -> a - b,
            "*",
            (a, b) -> a * b,
            "/",
            (a, b) -> a / b,
            "^",
            Math::pow,
            "atan2",
            (y, x) -> Math.toDegrees(Math.atan2(y, x)));
    private static final Map<String, DoubleUnaryOperator> UNARY = Map.ofEntries(
            Map.entry("sqr", x -> x * x),
            Map.entry("sqrt", Math::sqrt),
            Map.entry("inv", x -> 1 / x),
            Map.entry("ln", Math::log),
            Map.entry("log10", Math::log10),
            Map.entry("exp", Math::exp),
            Map.entry("sin", x -> Math.sin(Math.toRadians(x))),
            Map.entry("cos", x -> Math.cos(Math.toRadians(x))),
            Map.entry("tan", x -> Math.tan(Math.toRadians(x))),
            Map.entry("asin", x -> Math.toDegrees(Math.asin(x))),
            Map.entry("acos", x -> Math.toDegrees(Math.acos(x))),
            Map.entry("atan", x -> Math.toDegrees(Math.atan(x))));

    private Arithmetic() {}

    static double literal(String text) {
        double value = Decimals.parse(text, 0, text.length());
        if (Double.isNaN(value)) {
            throw new InvalidInputException("\"" + text + "\" is not a number.");
        }
        return finite(value, text);
    }

    static double evaluate(String expression) {
        Deque<Double> stack = new ArrayDeque<>();
        try {
            for (String word : expression.strip().toLowerCase(Locale.ROOT).split("[\\s,]+")) {
                if (BINARY.containsKey(word)) {
                    double second = stack.pop();
                    stack.push(BINARY.get(word).applyAsDouble(stack.pop(), second));
                } else if (UNARY.containsKey(word)) {
                    stack.push(UNARY.get(word).applyAsDouble(stack.pop()));
                } else if (word.equals("swap")) {
                    List.of(stack.pop(), stack.pop()).forEach(stack::push);
                } else {
                    stack.push(word.equals("pi") ? Math.PI : literal(word));
                }
            }
        } catch (NoSuchElementException e) {
            throw new InvalidInputException(
                    "an operator in (" + expression
                            + ") lacks a number. Write it in reverse Polish order, as in (8 1000 /).",
                    e);
        }
        if (stack.size() != 1) {
            throw new InvalidInputException(
                    "(" + expression + ") gives " + stack.size() + " numbers where one is needed.");
        }
        return finite(stack.pop(), expression);
    }

    private static double finite(double value, String text) {
        if (!Double.isFinite(value)) {
            throw new InvalidInputException("(" + text + ") is not a finite number.");
        }
        return value;
    }
}
