package org.phasewright.io.opendss.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phasewright.common.text.NumberText;
import org.phasewright.model.problems.InvalidInputException;

/**
 * A class of the OpenDSS language. Its properties are listed in the order that positional values and abbreviations follow,
 * each marked with its kind:
 *
 * <pre>
 * name=1.5  a number with its default     name:t  text     name:b  yes or no     name:a  a list of numbers
 * name:x    read by the class itself      name&gt;class  a reference (to any class, if none is named)
 * name~     has no effect on a power flow name!   would have one, and is not supported
 * </pre>
 */
public class DssClass {
    public static final String CIRCUIT_TAIL = " basefreq enabled:b like:x";
    public static final String DELIVERY_TAIL = " normamps emergamps~ faultrate~ pctperm~ repair~" + CIRCUIT_TAIL;
    public static final String CONVERSION_TAIL = " spectrum~" + CIRCUIT_TAIL;
    private static final Pattern ENTRY = Pattern.compile("([^=:>~!]+)(.?)(.*)");

    private final String title;
    private final String name;
    private final List<String> properties = new ArrayList<>();
    private final Map<String, String> kinds = new HashMap<>();
    private final Map<String, Double> defaults = new HashMap<>();
    private final Map<String, String> described = new ConcurrentHashMap<>();
    private final Map<String, Integer> positions = new HashMap<>();

    /** @param title its name as OpenDSS spells it */
    public DssClass(String title, String specification) {
        this.title = title;
        name = title.toLowerCase(Locale.ROOT);
        for (String entry : specification.split(" ")) {
            Matcher parts = ENTRY.matcher(entry);
            if (parts.matches()) {
                positions.putIfAbsent(parts.group(1), properties.size());
                properties.add(parts.group(1));
                kinds.put(parts.group(1), parts.group(2).equals("=") ? "" : parts.group(2) + parts.group(3));
                if (parts.group(2).equals("=")) {
                    defaults.put(parts.group(1), Double.valueOf(parts.group(3)));
                }
            }
        }
    }

    public final String name() {
        return name;
    }

    final String title() {
        return title;
    }

    final boolean has(String property) {
        return kinds.containsKey(property);
    }

    public final Double defaultOf(String property) {
        return defaults.get(property);
    }

    /** Such as "load pf=0.88". A key may name a winding, as "kv#2" does. */
    public final String describeDefault(String key) {
        return described.computeIfAbsent(
                key.split("#")[0], property -> name + " " + property + "=" + NumberText.brief(defaults.get(property)));
    }

    /** Whether its objects are only data for others to refer to. */
    public final boolean isDefinition() {
        return has("like") && !has("enabled");
    }

    /** Applies one command's values. A bad one is reported and does not stop the others. */
    public void edit(DssObject object, List<Token> tokens, Script script) {
        int position = -1;
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            position = token.name().isEmpty() ? position + 1 : position(token.name());
            if (token.value().isEmpty()) {
                if (tokens.stream().skip(i).anyMatch(later -> !later.value().isEmpty())) {
                    script.remarks.warning(
                            script.place(),
                            object,
                            "an empty value was passed over, and the rest of the line read. OpenDSS stops reading the line there. Remove it.");
                }
            } else if (position < 0 && object.has("dynamiceq")) {
                script.remarks.skip("starting value of a dynamic equation");
            } else if (position < 0 || position >= properties.size()) {
                refuse(
                        object,
                        token.name(),
                        script,
                        object
                                + (token.name().isEmpty()
                                        ? " has one value too many: " + token.value()
                                        : " has no property " + token.name())
                                + ". Correct or remove it.");
            } else {
                String property = properties.get(position);
                try {
                    set(object, property, token, script);
                } catch (InvalidInputException e) {
                    refuse(
                            object,
                            property,
                            script,
                            object + ", " + property + ": " + e.getMessage() + commaHint(token));
                }
                if (token.mayBeDecimals()) {
                    script.remarks.warning(
                            script.place(),
                            object,
                            "the digits after a comma are taken as the next property, " + property
                                    + ", as in OpenDSS. If that is a decimal comma, write a point.");
                }
            }
        }
        finish(object, script);
    }

    private int position(String word) {
        Integer exact = positions.get(word);
        return exact == null ? Token.match(word, properties) : exact;
    }

    private static String commaHint(Token token) {
        return token.quoted()
                        && token.value().matches(".*\\d,\\d+(\\s.*)?")
                        && token.value().strip().matches(".*\\d\\s+-?\\d.*")
                        && !token.value().contains(".")
                ? " A comma separates values, so if the commas in [" + token.value()
                        + "] are decimal commas, write points."
                : "";
    }

    private void refuse(DssObject object, String topic, Script script, String message) {
        if (isDefinition()) {
            object.fault(topic, script, message);
        } else {
            script.error(message);
        }
    }

    private void set(DssObject object, String property, Token token, Script script) {
        String kind = kinds.get(property);
        object.settle(property);
        switch (kind.startsWith(">") ? ">" : kind) {
            case "" -> object.put(property, token.number());
            case ":t" -> object.put(property, token.lower());
            case ":b" -> {
                object.put(property, token.startsWithAny("yt"));
                if (!token.startsWithAny("ytnf") && !token.lower().equals("0")) {
                    object.doubt(
                            property,
                            script,
                            property + "=" + token.value() + " is neither yes nor no. It counts as no, as in OpenDSS.");
                }
            }
            case ":a" -> object.put(property, script.files().numbers(token));
            case ">" -> object.put(property, referent(kind.substring(1), token, script));
            case "!" -> {
                if (!token.lower().equals("none")) {
                    object.fault(
                            property,
                            script,
                            object + ": "
                                    + unsupported("the property " + property).getMessage());
                }
            }
            default -> {}
        }
        if (property.equals("basefreq")) {
            object.put("basefreqStated", true);
        }
        if (property.equals("like")) {
            like(object, script.require(name, token.value()), script);
        } else {
            changed(object, property, token, script);
        }
    }

    private static DssObject referent(String type, Token token, Script script) {
        if (type.isEmpty()) {
            return script.require(token.value());
        }
        return token.lower().equals("none") ? script.find(type, "none") : script.require(type, token.value());
    }

    /** Copies all, as the author will have meant, and notes what OpenDSS leaves out. */
    public void like(DssObject object, DssObject other, Script script) {
        Map<String, Object> own = new HashMap<>();
        notCopied().forEach(key -> own.put(key, object.get(key)));
        object.copy(other);
        for (String key : notCopied()) {
            Object unchanged = own.get(key) == null
                    ? kinds.getOrDefault(key, "").equals(":b") ? (Object) false : defaultOf(key)
                    : own.get(key);
            if (!other.has(key)) {
                object.put(key, own.get(key));
            } else if (!other.get(key).equals(unchanged)) {
                object.doubt(
                        key,
                        script,
                        "like= has copied " + key + " too. OpenDSS does not copy it; state it here to be sure.");
            }
        }
    }

    /** The properties that matter to a power flow, and that like= passes over in OpenDSS. */
    public List<String> notCopied() {
        return List.of();
    }

    /** What setting a property does to the others. */
    public void changed(DssObject object, String property, Token token, Script script) {
        // Most properties stand alone.
    }

    public void created(DssObject object, Script script) {
        // Most defaults are in the specification.
    }

    /** At the end of each command. */
    public void finish(DssObject object, Script script) {
        // Most classes derive nothing.
    }

    public static InvalidInputException unsupported(String what) {
        return new InvalidInputException(
                what + " would change the result and is not supported. Remove it, or model it in another way.");
    }
}
