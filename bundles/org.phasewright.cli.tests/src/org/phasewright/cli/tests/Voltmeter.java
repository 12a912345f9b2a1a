package org.phasewright.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.phasewright.numerics.Complex;

/** The node voltages of a solved script. */
record Voltmeter(double lossKw, Map<String, Complex> toGround) {
    static Voltmeter on(Path script) throws IOException {
        Path table = script.resolveSibling("volts.csv");
        Run run = Run.run("flow", script, "--json", "--voltages", table);
        assertEquals(0, run.status(), run::err);
        Map<String, Complex> volts = new HashMap<>();
        Files.readAllLines(table).stream().skip(1).map(row -> row.split(",")).forEach(row -> {
            double size = Double.parseDouble(row[2]);
            double angle = Math.toRadians(Double.parseDouble(row[3]));
            String node = row[1].replace('a', '1').replace('b', '2').replace('c', '3');
            volts.put(row[0] + "." + node, new Complex(size * Math.cos(angle), size * Math.sin(angle)));
        });
        return new Voltmeter(run.json().get("loss_kw").getAsDouble(), volts);
    }

    Complex at(Wiring.Nodes nodes, int place) {
        int node = nodes.numbers().get(place);
        return node == 0 ? Complex.ZERO : toGround.get(nodes.bus() + "." + node);
    }

    double pu(Wiring.Supply supply) {
        return at(supply.across(), 0).minus(at(supply.across(), 1)).abs() / supply.ratedVolts();
    }

    /** Whether the three voltages follow one another as a, b, c do: the triangle of their tips runs clockwise. */
    boolean turnsForwards(Wiring.Nodes leads) {
        Complex first = at(leads, 1).minus(at(leads, 0));
        Complex second = at(leads, 2).minus(at(leads, 0));
        return first.re() * second.im() - first.im() * second.re() < -0.5 * first.abs() * second.abs();
    }

    /** Negative over positive sequence, from the sizes of the three line voltages alone. */
    double unbalancePercent(String bus) {
        Wiring.Nodes leads = Wiring.threePhase(bus);
        double[] squares = IntStream.range(0, 3)
                .mapToDouble(i ->
                        Math.pow(at(leads, i).minus(at(leads, (i + 1) % 3)).abs(), 2))
                .toArray();
        double root = Math.sqrt(Math.min(
                1,
                3
                        - 6
                                * Arrays.stream(squares)
                                        .map(square -> square * square)
                                        .sum()
                                / Math.pow(Arrays.stream(squares).sum(), 2)));
        return 100 * Math.sqrt((1 - root) / (1 + root));
    }
}
