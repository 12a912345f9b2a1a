package org.phasewright.model.elements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasewright.common.text.NumberText;
import org.phasewright.model.Customer;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Numbers;
import org.phasewright.model.electrical.Curve;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.topology.Conductors;

/** A feature of the metamodel with its label, unit, bounds and description, all read from the Ecore's annotations. */
public final class Property {
    static final String SOURCE = "urn:phasewright:property";
    private static final Map<EStructuralFeature, Property> ALL = new ConcurrentHashMap<>();
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private static final Property POWER_FACTOR = of(PowerFactor.attribute());
    private static final Property MOVE_COST = of(MoveCostValue.attribute());

    private final EStructuralFeature feature;
    private final Map<String, String> details;
    private final double min;
    private final double above;
    private final double max;

    private Property(EStructuralFeature feature) {
        this.feature = feature;
        details = Map.copyOf(feature.getEAnnotation(SOURCE).getDetails().map());
        min = Double.parseDouble(details.getOrDefault("min", "-Infinity"));
        above = Double.parseDouble(details.getOrDefault("above", "-Infinity"));
        max = Double.parseDouble(details.getOrDefault("max", "Infinity"));
    }

    public static Property of(EStructuralFeature feature) {
        return ALL.computeIfAbsent(feature, Property::new);
    }

    /** What users see and edit of a class: the name, then the rest by group. */
    public static List<Property> visible(EClass type) {
        return type.getEAllStructuralFeatures().stream()
                .filter(feature -> !feature.isMany())
                .map(Property::of)
                .filter(property -> !property.details.containsKey("hidden"))
                .filter(property ->
                        !property.details.containsKey("inherited") || property.feature.getEContainingClass() == type)
                .sorted(Comparator.comparingInt(Property::rank).thenComparing(Property::group))
                .toList();
    }

    /** The same, and for a load its power factor, which is edited but not stored. */
    public static List<Property> editable(EClass type) {
        List<Property> all = new ArrayList<>(visible(type));
        if (type == FeederPackage.Literals.LOAD) {
            all.add(all.indexOf(of(FeederPackage.Literals.CUSTOMER__KVAR_C)) + 1, POWER_FACTOR);
        }
        return all;
    }

    /** The same, and after the rule for its moves the cost of one. The tables have a page for those costs instead. */
    public static List<Property> inForm(EClass type) {
        List<Property> all = editable(type);
        for (EStructuralFeature rule :
                List.of(FeederPackage.Literals.MOVABLE__MOVES, FeederPackage.Literals.CAPACITOR__MOVES)) {
            if (all.contains(of(rule))) {
                all.add(all.indexOf(of(rule)) + 1, MOVE_COST);
            }
        }
        return all;
    }

    private int rank() {
        if (feature == FeederPackage.Literals.EQUIPMENT__IN_SERVICE) {
            return 4;
        }
        return switch (group()) {
            case "General" -> 0;
            case "Power" -> 1;
            case "Panels", "Battery" -> 2;
            case "Inverter" -> 3;
            case "Balancing" -> 4;
            case "Notes" -> 6;
            default -> 5;
        };
    }

    public EStructuralFeature feature() {
        return feature;
    }

    public String label() {
        return details.get("label");
    }

    public String unit() {
        return details.getOrDefault("unit", "");
    }

    public String heading() {
        return unit().isEmpty() ? label() : label() + " (" + unit() + ")";
    }

    public String group() {
        return details.getOrDefault("group", "General");
    }

    public String description() {
        return details.get("description");
    }

    public boolean isNumber() {
        return type() == double.class || type() == int.class;
    }

    /** Whether its value is a list of x and y. */
    public boolean isCurve() {
        return details.containsKey("curve");
    }

    private Class<?> type() {
        return feature.getEType().getInstanceClass();
    }

    /** False where another value of the object makes this one meaningless, as a wye setting is in delta. */
    public boolean appliesTo(EObject object) {
        String[] condition = details.getOrDefault("when", "").split(":", -1);
        EStructuralFeature other = object.eClass().getEStructuralFeature(condition[0]);
        return other == null
                || (object.eGet(other) == null
                        ? condition[1].isEmpty()
                        : List.of(condition[1].split("\\|")).contains(String.valueOf(object.eGet(other))));
    }

    /** The texts that can be chosen; empty if the value is typed. */
    public List<String> choices() {
        if (feature.getEType() instanceof EEnum choices) {
            return choices.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
        }
        return type() == boolean.class ? List.of("yes", "no") : List.of();
    }

    /** How an element is written as the value of this reference. */
    public String nameOf(Element target) {
        return Attachments.leadsToHost(feature) ? Elements.label(target) : Elements.name(target);
    }

    /** The object's value as text that {@link #parse} reads back; empty if it has none. */
    public String text(EObject object) {
        Object value = this == POWER_FACTOR
                ? PowerFactor.of((Customer) object)
                : this == MOVE_COST
                        ? MoveCostValue.of((Equipment) object)
                        : feature.isUnsettable() && !object.eIsSet(feature) ? null : object.eGet(feature);
        if (value == null) {
            return "";
        }
        if (value instanceof Element element) {
            return nameOf(element);
        }
        if (value instanceof Boolean flag) {
            return flag ? "yes" : "no";
        }
        return value instanceof Double number ? NumberText.exact(number) : value.toString();
    }

    /**
     * Reads typed text. Returns null for "no value".
     *
     * @throws InvalidInputException with the reason, if the text is refused
     */
    public Object parse(String typed, Feeder feeder) {
        String text = typed.strip();
        boolean required = feature.isRequired()
                || !feature.isUnsettable() && (isNumber() || !choices().isEmpty())
                || feature.getName().equals("name")
                || details.containsKey("conductors") && feature.getDefaultValue() != null;
        if (text.isEmpty() && required) {
            throw new InvalidInputException(label() + " cannot be empty.");
        }
        Object value = text.isEmpty() ? null : feature instanceof EReference ? find(text, feeder) : convert(text);
        fault(value).ifPresent(fault -> {
            throw new InvalidInputException(fault);
        });
        return value;
    }

    /** Sets a parsed value, or unsets the feature for null. */
    public void set(EObject object, Object value) {
        if (this == POWER_FACTOR) {
            PowerFactor.set((Customer) object, (Double) value);
        } else if (this == MOVE_COST) {
            MoveCostValue.set((Equipment) object, (Double) value);
        } else if (value == null) {
            object.eUnset(feature);
        } else {
            object.eSet(feature, value);
        }
    }

    private Element find(String name, Feeder feeder) {
        if (Attachments.leadsToHost(feature)) {
            return Attachments.find(feeder, (EReference) feature, name);
        }
        return Elements.all(feeder, type()).stream()
                .map(Element.class::cast)
                .filter(element -> name.equals(element.getName()))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "There is no " + Elements.noun((EClass) feature.getEType()) + " named " + name + "."));
    }

    /** Reads the text of an attribute, without checking its bounds. */
    public Object convert(String text) {
        if (type() == double.class) {
            return number(text);
        }
        if (type() == int.class) {
            double value = number(text);
            if (value != (int) value) {
                throw new InvalidInputException(label() + " must be a whole number, not " + text + ".");
            }
            return (int) value;
        }
        if (type() == Numbers.class) {
            return Numbers.of(Arrays.stream(text.split("[,;]?\\s+|;"))
                    .mapToDouble(this::number)
                    .toArray());
        }
        if (choices().isEmpty()) {
            return details.containsKey("conductors") ? text.toLowerCase(Locale.ROOT) : text;
        }
        String word = switch (text.toLowerCase(Locale.ROOT)) {
            case "true" -> "yes";
            case "false" -> "no";
            default -> text.replaceAll("[ _-]", "");
        };
        String choice = choices().stream()
                .filter(word::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        label() + " must be one of " + String.join(", ", choices()) + ", not " + text + "."));
        return type() == boolean.class
                ? (Object) choice.equals("yes")
                : ((EEnum) feature.getEType()).getEEnumLiteralByLiteral(choice).getInstance();
    }

    private double number(String text) {
        // A decimal comma is taken unless it could be a thousands mark.
        String plain = text.matches("[-+]?[1-9]\\d{0,2},\\d{3}") ? text : text.replace(',', '.');
        if (!NUMBER.matcher(plain).matches()) {
            throw new InvalidInputException(label() + " must be a number such as 1234.5, not " + text + ".");
        }
        return Double.parseDouble(plain);
    }

    /** Why the value is not allowed, if it is not. */
    public Optional<String> fault(Object value) {
        if (value instanceof Number number) {
            return fault(number.doubleValue());
        }
        if (value instanceof Numbers numbers) {
            if (isCurve() && !Curve.isValid(numbers)) {
                return Optional.of(label() + " must be pairs of x and y, with x never falling.");
            }
            // A year of readings has millions, and only the extremes can be out of bounds.
            DoubleSummaryStatistics range = numbers.stream().summaryStatistics();
            return numbers.size() == 0
                    ? Optional.empty()
                    : fault(range.getMin()).or(() -> fault(range.getMax()));
        }
        if (value instanceof String text && !text.isEmpty()) {
            if (details.containsKey("conductors") && Conductors.parse(text).length == 0) {
                return Optional.of(label() + " must list conductors such as abc, b or ca, not " + text + ".");
            }
            if (hasControlCharacter(text)) {
                return Optional.of(label() + " holds a control character. Retype it.");
            }
        }
        return Optional.empty();
    }

    private static boolean hasControlCharacter(String text) {
        for (char c : text.toCharArray()) {
            if (c < ' ' && c != '\n' && c != '\t' && c != '\r' || c >= 0xFFFE) {
                return true;
            }
        }
        return false;
    }

    private Optional<String> fault(double value) {
        String demand;
        if (!Double.isFinite(value) || Math.abs(value) > 1e15) {
            demand = "a finite number below 1e15";
        } else if (value < min) {
            demand = "at least " + NumberText.exact(min);
        } else if (value <= above) {
            demand = "above " + NumberText.exact(above);
        } else if (value > max) {
            demand = "at most " + NumberText.exact(max);
        } else {
            return Optional.empty();
        }
        return Optional.of(
                label() + " must be " + (demand + " " + unit()).strip() + ", not " + NumberText.exact(value) + ".");
    }
}
