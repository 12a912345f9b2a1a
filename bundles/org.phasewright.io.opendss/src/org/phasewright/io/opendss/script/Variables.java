package org.phasewright.io.opendss.script;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasewright.io.files.InputLimits;
import org.phasewright.model.problems.InvalidInputException;

/** The script's variables, such as @kv. They stand for a whole value, for the bus before its nodes, or for a word within brackets. */
final class Variables {
    private static final Pattern USE = Pattern.compile("(?<![^\\s,|=])@[^\\s,|.^]+");

    private final Map<String, Token> values = new HashMap<>();

    void define(List<Token> tokens) {
        tokens.stream()
                .filter(token -> token.name().startsWith("@"))
                .forEach(token -> values.put(token.name(), substitute(token)));
    }

    List<Token> substitute(List<Token> tokens) {
        return values.isEmpty() ? tokens : tokens.stream().map(this::substitute).toList();
    }

    private Token substitute(Token token) {
        if (token.value().indexOf('@') < 0) {
            return token;
        }
        Token whole = values.get(token.lower());
        String value = USE.matcher(token.value()).replaceAll(use -> {
            Token known = values.get(use.group().toLowerCase(Locale.ROOT));
            return Matcher.quoteReplacement(known == null ? use.group() : known.value());
        });
        if (value.length() > InputLimits.ELEMENTS) {
            throw new InvalidInputException(
                    "A variable has grown past " + InputLimits.ELEMENTS + " characters. Check its definition.");
        }
        return new Token(token.name(), value, token.quoted() || whole != null && whole.quoted());
    }
}
