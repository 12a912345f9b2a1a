package org.phasewright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Carries work orders out on the script itself, and measures the outcome with a voltmeter: nothing here knows the rules by which
 * plans are made.
 */
class SafePlansTest {
    private static final int SEEDS = 30;
    /** The margin that the manual gives a feeder with violations. */
    private static final double MARGIN_PU = 0.002;

    @TempDir
    private Path folder;

    private Path write(RandomScript script) throws IOException {
        return Files.writeString(folder.resolve("random.dss"), script.text());
    }

    private Voltmeter measure(RandomScript script) throws IOException {
        return Voltmeter.on(write(script));
    }

    private static Map<String, Double> lowestByBus(RandomScript script, Voltmeter measured) {
        return script.supplies.stream()
                .collect(Collectors.toMap(supply -> supply.across().bus(), measured::pu, Math::min));
    }

    @Test
    void noWorkOrderCrossesATieReversesAMotorOrLowersACustomer() throws IOException {
        Set<String> met = new TreeSet<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomScript script = new RandomScript(seed);
            Map<String, Double> today = lowestByBus(script, measure(script));
            // Just under the lowest voltage of today, or well above it.
            double limit = Collections.min(today.values()) + (seed % 2 == 0 ? -0.001 : 0.02);
            String objective = seed % 5 == 4 ? "apparent" : "losses";
            JsonObject result = Run.run(
                            "balance",
                            write(script),
                            "--json",
                            "--max-moves",
                            4,
                            "--objective",
                            objective,
                            "--min-voltage",
                            limit)
                    .json();
            for (JsonObject plan : Json.list(result, "plans")) {
                carryOut(seed, plan, met)
                        .forEach(sound -> lowestByBus(script, sound)
                                .forEach((bus, pu) -> assertTrue(
                                        pu >= Math.min(limit, today.get(bus)) - MARGIN_PU,
                                        bus + " in " + script.text())));
            }
            for (JsonObject alternative : Json.list(result, "alternatives")) {
                carryOut(seed, alternative, met);
            }
        }
        assertTrue(
                met.containsAll(Set.of("both sides of a tie", "transformer", "customer", "load", "lateral")),
                met::toString);
    }

    /** Returns the feeder as it stands after each outage. */
    private List<Voltmeter> carryOut(int seed, JsonObject plan, Set<String> met) throws IOException {
        RandomScript script = new RandomScript(seed);
        List<JsonObject> moves = Json.list(plan, "moves");
        List<Voltmeter> restored = new ArrayList<>();
        for (int i = 0; i < moves.size(); i++) {
            JsonObject move = moves.get(i);
            met.add(move.get("kind").getAsString());
            script.make(move);
            Voltmeter now = measure(script);
            boolean crossed = script.ties.stream()
                    .anyMatch(tie ->
                            now.at(tie.get(0), 0).minus(now.at(tie.get(1), 0)).abs() > 2000);
            if (crossed) {
                met.add("both sides of a tie");
            }
            if (i + 1 == moves.size() || !moves.get(i + 1).get("outage").equals(move.get("outage"))) {
                String where = "seed " + seed + ", step " + (i + 1) + " of " + moves;
                assertFalse(crossed, where);
                script.motors.forEach(
                        motor -> assertTrue(now.turnsForwards(script.leads(motor)), motor + ", " + where));
                restored.add(now);
            }
            if (i + 1 == moves.size()) {
                assertEquals(
                        plan.getAsJsonObject("after").get("loss_kw").getAsDouble(), now.lossKw(), 1e-3, "seed " + seed);
            }
        }
        return restored;
    }
}
