package org.phasewright.cli.tests;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/** A seeded OpenDSS script that can be rewired as a crew would do it. */
class Wiring {
    /** Conductors of a bus, by OpenDSS's numbers. */
    record Nodes(String bus, List<Integer> numbers) {
        Nodes(String bus, Integer... numbers) {
            this(bus, List.of(numbers));
        }

        @Override
        public String toString() {
            return bus + numbers.stream().map(node -> "." + node).collect(Collectors.joining());
        }
    }

    /** A voltage that customers meet: between two conductors, the second of which may be 0 for ground. */
    record Supply(Nodes across, double ratedVolts) {}

    final Random random;
    final List<Supply> supplies = new ArrayList<>();

    private final Map<String, String> commands = new LinkedHashMap<>();

    /** Where each element hangs on the feeder. Its command has this in the place of %s. */
    private final Map<String, Nodes> taps = new HashMap<>();

    Wiring(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    static Nodes threePhase(String bus) {
        return new Nodes(bus, 1, 2, 3);
    }

    /** Mostly phase a, so that there is much to gain. */
    final int phase() {
        return Math.max(1, random.nextInt(5) - 1);
    }

    final double between(double low, double high) {
        return Math.round(100 * (low + (high - low) * random.nextDouble())) / 100.0;
    }

    final void add(String element, Nodes tap, String rest) {
        add(element, tap, rest, "");
    }

    /** @param first the properties that must come before its bus */
    final void add(String element, Nodes tap, String rest, String first) {
        String name = element.substring(element.indexOf('.') + 1);
        commands.put(
                name,
                "new " + element + " " + first + (element.startsWith("transformer") ? " wdg=1 bus=%s " : " bus1=%s ")
                        + rest);
        taps.put(name, tap);
    }

    final Nodes tap(String element) {
        return taps.get(element);
    }

    /** Lifts the leads of a move's elements and lands them on other phases. Nothing behind them is touched or renamed. */
    final void make(JsonObject move) {
        String from = move.get("from").getAsString();
        String to = move.get("to").getAsString();
        move.getAsJsonArray("elements")
                .forEach(element -> taps.compute(
                        element.getAsString(),
                        (name, tap) -> new Nodes(
                                tap.bus(),
                                tap.numbers().stream()
                                        .map(node -> {
                                            int place = from.indexOf('a' + node - 1);
                                            return place < 0 ? node : to.charAt(place) - 'a' + 1;
                                        })
                                        .toList())));
    }

    final String commands() {
        return commands.entrySet().stream()
                .map(entry -> entry.getValue().formatted(taps.get(entry.getKey())) + "\n")
                .collect(Collectors.joining());
    }
}
