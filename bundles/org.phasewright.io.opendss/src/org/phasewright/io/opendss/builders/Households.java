package org.phasewright.io.opendss.builders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.common.text.Wording;
import org.phasewright.io.opendss.script.Remarks;
import org.phasewright.model.Bus;
import org.phasewright.model.Feeder;
import org.phasewright.model.Link;
import org.phasewright.model.Load;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Premises;
import org.phasewright.model.problems.Origin;
import org.phasewright.model.topology.Legs;
import org.phasewright.model.topology.Terminal;
import org.phasewright.model.topology.Topology;

/**
 * Finds the customers that a script writes as two half loads, and the houses whose charger is a load of its own. Equal loads
 * with numbered names are often neighbours, so each rule asks for more than that.
 */
final class Households {
    /** A stem, and after a separator the short mark of a half. */
    private static final Pattern HALF = Pattern.compile("(.*[^_.-])[_.-]([a-z]*\\d?)");

    private static final Set<Set<String>> LEG_MARKS = Set.of(Set.of("1", "2"), Set.of("a", "b"), Set.of("l1", "l2"));
    private static final Pattern CHARGER =
            Pattern.compile("(?<![a-z])(ev_?charger|charger|wallbox|evse|phev|pev|ev)(?![a-z])");
    private static final Pattern HOUSE = Pattern.compile("(?<![a-z])(load|house|home)(?![a-z])");
    private static final Pattern SEPARATORS = Pattern.compile("^[_.-]+|[_.-]+$|(?<=[_.-])[_.-]+");

    static final String PARTING = ". To part them, give --part, or empty their premises in the workbench.";

    private final Feeder feeder;
    private final Map<Bus, List<Load>> byBus;
    private final List<String> halved = new ArrayList<>();
    private final List<String> charging = new ArrayList<>();
    private Map<Bus, Integer> phaseMasks;

    Households(Feeder feeder) {
        this.feeder = feeder;
        byBus = feeder.getLoads().stream()
                .collect(Collectors.groupingBy(Load::getBus, LinkedHashMap::new, Collectors.toList()));
        byBus.values().removeIf(loads -> loads.size() < 2);
    }

    void join(Remarks remarks, Origin script) {
        byBus.values().forEach(this::joinHalves);
        byBus.values().forEach(this::joinChargers);

        if (!halved.isEmpty()) {
            remarks.info(
                    script,
                    null,
                    "Two half loads that form one customer move as one: " + Wording.some(halved) + PARTING);
        }
        if (!charging.isEmpty()) {
            remarks.info(script, null, "A charger moves with its house: " + Wording.some(charging) + PARTING);
        }
    }

    private void joinHalves(List<Load> atBus) {
        Map<String, List<Load>> byStem = new LinkedHashMap<>();
        for (Load load : atBus) {
            Matcher name = HALF.matcher(lowerName(load));
            if (name.matches()) {
                byStem.computeIfAbsent(name.group(1), stem -> new ArrayList<>()).add(load);
            }
        }
        byStem.forEach((stem, loads) -> {
            if (loads.size() == 2 && areHalves(loads.get(0), loads.get(1), stem) && isFree(stem, atBus)) {
                loads.forEach(load -> load.setPremises(stem));
                halved.add(stem);
            }
        });
    }

    /** Halves are equal, and either follow the voltage in two ways or lie on the two legs of one service. */
    private boolean areHalves(Load one, Load other, String stem) {
        if (one.getPremises() != null
                || other.getPremises() != null
                || !Legs.totalKva(one).equals(Legs.totalKva(other))
                || one.getProfile() != other.getProfile()) {
            return false;
        }
        Set<String> marks = Stream.of(one, other)
                .map(load -> lowerName(load).substring(stem.length() + 1))
                .collect(Collectors.toSet());
        if (Legs.of(one).equals(Legs.of(other))) {
            return one.getModel() != other.getModel() || marks.equals(Set.of("m1", "m2"));
        }
        return LEG_MARKS.contains(marks)
                && Stream.of(one, other).allMatch(load -> Legs.of(load).size() == 1 && isLowVoltage(load))
                && phaseCount(one.getBus()) == 2;
    }

    private int phaseCount(Bus bus) {
        if (phaseMasks == null) {
            phaseMasks = new HashMap<>();
            Elements.all(feeder, Link.class).stream()
                    .flatMap(link -> Terminal.of(link).stream())
                    .forEach(end -> Arrays.stream(end.phases())
                            .forEach(phase -> phaseMasks.merge(end.bus(), 1 << phase, (a, b) -> a | b)));
        }
        return Integer.bitCount(phaseMasks.getOrDefault(bus, 0));
    }

    private void joinChargers(List<Load> atBus) {
        Map<Boolean, List<Load>> byUse = atBus.stream()
                .collect(Collectors.partitioningBy(
                        load -> CHARGER.matcher(lowerName(load)).find()));
        for (Load charger : byUse.get(true)) {
            List<Load> house = housesOf(charger, byUse.get(false));
            if (charger.getPremises() == null
                    && house.stream().map(Households::customer).distinct().count() == 1
                    && (house.get(0).getPremises() != null
                            || isFree(house.get(0).getName(), atBus))) {
                String premises = customer(house.get(0));
                house.forEach(load -> load.setPremises(premises));
                charger.setPremises(premises);
                charging.add(charger.getName() + " with " + premises);
            }
        }
    }

    /** Those that it is named after, or else all at its bus, if they share a phase of a low-voltage service. */
    private static List<Load> housesOf(Load charger, List<Load> others) {
        String owner = owner(lowerName(charger));
        List<Load> named = others.stream()
                .filter(load -> owner(customer(load).toLowerCase(Locale.ROOT)).equals(owner))
                .toList();
        if (!named.isEmpty() && !owner.isEmpty()) {
            return named;
        }
        List<Load> mentioned = others.stream()
                .filter(load -> Premises.mentions(charger.getName(), customer(load)))
                .toList();
        if (!mentioned.isEmpty()) {
            return mentioned;
        }
        boolean shared = others.stream().flatMap(load -> Legs.of(load).stream()).anyMatch(Legs.of(charger)::contains);
        return shared && isLowVoltage(charger) ? others : List.of();
    }

    /** What is left of a name without the word for a charger or a house: 7 for both ev_7 and house7. */
    private static String owner(String name) {
        String rest = HOUSE.matcher(CHARGER.matcher(name).replaceAll("")).replaceAll("");
        return SEPARATORS.matcher(rest).replaceAll("");
    }

    private static String customer(Load load) {
        return Objects.requireNonNullElse(load.getPremises(), load.getName());
    }

    /** The same text would make one customer of two. */
    private static boolean isFree(String premises, List<Load> atBus) {
        return atBus.stream().noneMatch(load -> premises.equalsIgnoreCase(load.getPremises()));
    }

    private static boolean isLowVoltage(Load load) {
        return load.getLegKv() * 1000 <= Topology.MOST_SERVICE_VOLTS;
    }

    private static String lowerName(Load load) {
        return load.getName().toLowerCase(Locale.ROOT);
    }
}
