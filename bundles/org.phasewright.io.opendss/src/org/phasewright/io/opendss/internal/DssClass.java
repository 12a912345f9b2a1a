package org.phasewright.io.opendss.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A class of the OpenDSS language. Its properties are listed in the order that positional values and abbreviations follow,
 * each marked with its kind:
 *
 * <pre>
 * name=1.5  a number with its default     name:t  text     name:b  yes or no     name:a  a list of numbers
 * name:x    read by the class itself      name&gt;class  a reference
 * name~     has no effect on a power flow name!   would have one, and is not supported
 * </pre>
 */
class DssClass {
    static final String CIRCUIT_TAIL = " basefreq enabled:b like:x";
    static final String DELIVERY_TAIL = " normamps emergamps~ faultrate~ pctperm~ repair~" + CIRCUIT_TAIL;
    static final String CONVERSION_TAIL = " spectrum~" + CIRCUIT_TAIL;
    private static final Pattern ENTRY = Pattern.compile("([^=:>~!]+)(.?)(.*)");

    private final String name;
    private final List<String> properties = new ArrayList<>();
    private final Map<String, String> kinds = new HashMap<>();
    private final Map<String, Double> defaults = new HashMap<>();

    DssClass(String name, String specification) {
        this.name = name;
        for (String entry : specification.split(" ")) {
            Matcher parts = ENTRY.matcher(entry);
            if (parts.matches()) {
                properties.add(parts.group(1));
                kinds.put(parts.group(1), parts.group(2).equals("=") ? "" : parts.group(2) + parts.group(3));
                if (parts.group(2).equals("=")) {
                    defaults.put(parts.group(1), Double.valueOf(parts.group(3)));
                }
            }
        }
    }

    final String name() {
        return name;
    }

    final Double defaultOf(String property) {
        return defaults.get(property);
    }

    /** Applies one command's values. A bad one is reported and does not stop the others. */
    void edit(DssObject object, List<Token> tokens, Script script) {
        int position = -1;
        for (Token token : tokens) {
            position = token.name().isEmpty() ? position + 1 : Token.match(token.name(), properties);
            if (position < 0 || position >= properties.size()) {
                script.error(object
                        + (token.name().isEmpty()
                                ? " has one value too many: " + token.value()
                                : " has no property " + token.name())
                        + ". Correct or remove it.");
                continue;
            }
            String property = properties.get(position);
            try {
                set(object, property, token, script);
            } catch (IllegalArgumentException e) {
                script.error(object + ", " + property + ": " + e.getMessage());
            }
        }
        finish(object);
    }

    private void set(DssObject object, String property, Token token, Script script) {
        String kind = kinds.get(property);
        switch (kind.isEmpty() ? "" : kind.startsWith(">") ? ">" : kind) {
            case "" -> object.put(property, token.number());
            case ":t" -> object.put(property, token.lower());
            case ":b" -> object.put(property, token.flag());
            case ":a" -> object.put(property, script.files().numbers(token));
            case ">" ->
                object.put(
                        property,
                        token.lower().matches("none|") ? null : script.require(kind.substring(1), token.value()));
            case "!" ->
                throw new IllegalArgumentException(
                        "this property would change the result and is not supported. Remove it, or model the equipment in another way.");
            default -> {}
        }
        if (property.equals("like")) {
            object.copy(script.require(name, token.value()));
        } else {
            changed(object, property, token, script);
        }
    }

    /** What setting a property does to the others. */
    void changed(DssObject object, String property, Token token, Script script) {
        // Most properties stand alone.
    }

    void created(DssObject object, Script script) {
        // Most defaults are in the specification.
    }

    /** At the end of each command. */
    void finish(DssObject object) {
        // Most classes derive nothing.
    }

    static IllegalArgumentException unsupported(String what) {
        return new IllegalArgumentException(
                what + " would change the result and is not supported. Remove it, or model it in another way.");
    }
}
