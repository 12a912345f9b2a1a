package org.phasewright.study.flow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phasewright.model.Bus;
import org.phasewright.model.Feeder;
import org.phasewright.solver.Network;

/** The extremes of every node's voltage and every primitive's current over a period. */
public final class Envelope {
    /** A violation has worsened only if it grew by more than this, in pu of voltage or of rating. */
    private static final double SLACK = 1e-4;

    /** Squares of per-unit voltages and of amperes. */
    final double[] lowest;

    final double[] highest;
    final double[] peak;
    private final Limits limits;

    Envelope(Limits limits) {
        this.limits = limits;
        Network network = limits.circuit().network();
        lowest = new double[network.nodes().size()];
        highest = new double[lowest.length];
        peak = new double[network.primitives().size()];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    }

    public List<Violation> violations() {
        double[] excess = excess();
        return IntStream.range(0, excess.length)
                .filter(i -> excess[i] > 1e-9)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -excess[i]))
                .map(i -> violation(i, excess[i]))
                .toList();
    }

    /** The violation that is new or has grown most, compared with the same circuit before. */
    public Optional<Violation> worseThan(Envelope before) {
        double[] now = excess();
        double[] was = before.excess();
        int worst = 0;
        for (int i = 0; i < now.length; i++) {
            worst = now[i] - was[i] > now[worst] - was[worst] ? i : worst;
        }
        for (int i = 0; i < now.length && now[worst] - was[worst] <= SLACK; i++) {
            if (was[i] == 0 && now[i] > 1e-9) {
                return Optional.of(violation(i, now[i]));
            }
        }
        return now[worst] - was[worst] > SLACK ? Optional.of(violation(worst, now[worst])) : Optional.empty();
    }

    /** Under- and overvoltage of each bus at its worst phase, then overload of each primitive. */
    private double[] excess() {
        Feeder feeder = limits.circuit().feeder();
        int buses = feeder.getBuses().size();
        double[] excess = new double[2 * buses + peak.length];
        for (int node : limits.livePhases()) {
            int bus = limits.circuit().network().nodes().get(node).bus();
            excess[2 * bus] = Math.max(excess[2 * bus], feeder.getMinVoltagePu() - Math.sqrt(lowest[node]));
            excess[2 * bus + 1] = Math.max(excess[2 * bus + 1], Math.sqrt(highest[node]) - feeder.getMaxVoltagePu());
        }
        for (int p = 0; p < peak.length; p++) {
            excess[2 * buses + p] = Math.max(0, Math.sqrt(peak[p]) / limits.ratedAmps()[p] - 1);
        }
        return excess;
    }

    private Violation violation(int index, double excess) {
        Feeder feeder = limits.circuit().feeder();
        int buses = feeder.getBuses().size();
        if (index >= 2 * buses) {
            return new Violation(
                    Violation.Kind.OVERLOAD, limits.circuit().equipment().get(index - 2 * buses), 1 + excess, 1);
        }
        Bus bus = feeder.getBuses().get(index / 2);
        return index % 2 == 0
                ? new Violation(
                        Violation.Kind.UNDERVOLTAGE, bus, feeder.getMinVoltagePu() - excess, feeder.getMinVoltagePu())
                : new Violation(
                        Violation.Kind.OVERVOLTAGE, bus, feeder.getMaxVoltagePu() + excess, feeder.getMaxVoltagePu());
    }
}
