package org.phasewright.io.tables.columns;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.phasewright.model.elements.Elements;

/** A column for each feature of the metamodel, so that a new attribute reaches the tables by itself. */
public final class AttributeColumns {
    /** Where the heading is not the feature's name in snake case. The first is written. */
    private static final Map<String, String> HEADINGS = Map.ofEntries(
            Map.entry("note", "note notes comment comments"),
            Map.entry("amps", "amps amps_a rating_a ampacity"),
            Map.entry("activeExponent", "p_exponent"),
            Map.entry("reactiveExponent", "q_exponent"),
            Map.entry("zip", "zip_shares"),
            Map.entry("customers", "customer_count"),
            Map.entry("premises", "moves_together"),
            Map.entry("link", "element protected_element"),
            Map.entry("equipment", "element"),
            Map.entry("phasePickupAmps", "phase_pickup_amps phase_pickup_a"),
            Map.entry("groundPickupAmps", "ground_pickup_amps ground_pickup_a"),
            Map.entry("x", "diagram_x"),
            Map.entry("y", "diagram_y"),
            Map.entry("mapX", "map_x x easting longitude lon"),
            Map.entry("mapY", "map_y y northing latitude lat"),
            Map.entry("geographic", "diagram_on_map"),
            Map.entry("powerFactor", "power_factor pf"),
            Map.entry("magnetisingPercent", "magnetising_percent magnetizing_percent"));

    /** Held by other columns or tables, in whichever class. */
    private static final String ELSEWHERE = "id name formatVersion bus from to kw[ABC] kvar[ABC]";

    private static final Map<EStructuralFeature, Column> ALL = new ConcurrentHashMap<>();

    private AttributeColumns() {}

    public static Column of(EStructuralFeature feature) {
        return ALL.computeIfAbsent(
                feature,
                key -> Column.of(
                        feature,
                        HEADINGS.getOrDefault(
                                        feature.getName(),
                                        Elements.words(feature.getName())
                                                .toLowerCase(Locale.ROOT)
                                                .replace(' ', '_'))
                                .split(" ")));
    }

    /** @param except patterns for the names of features, with spaces between them */
    static List<Column> of(EClass type, String except) {
        Pattern left = Pattern.compile((ELSEWHERE + " " + except).replace(' ', '|'));
        return type.getEAllStructuralFeatures().stream()
                .filter(feature ->
                        !feature.isMany() && !left.matcher(feature.getName()).matches())
                .map(AttributeColumns::of)
                .toList();
    }
}
