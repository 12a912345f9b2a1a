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
    /**
     * Every move shifts every voltage and current a little, and a regulator's dead band adds to that. So where a feeder already
     * has violations of a kind, one element may change by this much: a quarter of a volt in 120, or 1 % of a rating.
     */
    private static final double VOLTAGE_SLACK_PU = 0.002;

    private static final double LOADING_SLACK = 0.01;
    /** The feeder's worst voltage has no more than this. */
    private static final double WORST_VOLTAGE_SLACK_PU = 1e-4;

    private static final double ROUNDING = 1e-9;

    /** Squares of per-unit voltages and of amperes. */
    final double[] lowest;

    final double[] highest;
    final double[] peak;
    private final Limits limits;
    private final int buses;
    private double[] allowance;

    Envelope(Limits limits) {
        this.limits = limits;
        buses = limits.circuit().feeder().getBuses().size();
        Network network = limits.circuit().network();
        lowest = new double[network.nodes().size()];
        highest = new double[lowest.length];
        peak = new double[network.primitives().size()];
        Arrays.fill(lowest, Double.POSITIVE_INFINITY);
    }

    void set(int node, double lowestSquare, double highestSquare) {
        lowest[node] = lowestSquare;
        highest[node] = highestSquare;
    }

    double minPu() {
        return Math.sqrt(Arrays.stream(lowest).min().orElseThrow());
    }

    double maxPu() {
        return Math.sqrt(Arrays.stream(highest).max().orElseThrow());
    }

    public List<Violation> violations() {
        double[] excess = excess();
        return IntStream.range(0, excess.length)
                .filter(i -> excess[i] > ROUNDING)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -excess[i]))
                .map(i -> violation(i, excess[i]))
                .toList();
    }

    /** The violation that is new or has grown most, compared with the same circuit before. */
    public Optional<Violation> worseThan(Envelope before) {
        double[] now = excess();
        double[] allowed = before.allowance();
        int worst = -1;
        double most = 0;
        for (int i = 0; i < now.length; i++) {
            if (now[i] - allowed[i] > most) {
                worst = i;
                most = now[i] - allowed[i];
            }
        }
        return worst < 0 ? Optional.empty() : Optional.of(violation(worst, now[worst]));
    }

    /** The excess that each limit may have in a plan, once this envelope is complete. */
    private synchronized double[] allowance() {
        if (allowance == null) {
            double[] was = excess();
            double[] worst = new double[Violation.Kind.values().length];
            for (int i = 0; i < was.length; i++) {
                worst[kind(i).ordinal()] = Math.max(worst[kind(i).ordinal()], was[i]);
            }
            allowance = IntStream.range(0, was.length)
                    .mapToDouble(i -> {
                        double ofKind = worst[kind(i).ordinal()];
                        return ofKind <= ROUNDING
                                ? ROUNDING
                                : kind(i) == Violation.Kind.OVERLOAD
                                        ? was[i] + LOADING_SLACK
                                        : Math.min(was[i] + VOLTAGE_SLACK_PU, ofKind + WORST_VOLTAGE_SLACK_PU);
                    })
                    .toArray();
        }
        return allowance;
    }

    private Violation.Kind kind(int index) {
        return index >= 2 * buses
                ? Violation.Kind.OVERLOAD
                : index % 2 == 0 ? Violation.Kind.UNDERVOLTAGE : Violation.Kind.OVERVOLTAGE;
    }

    /** Under- and overvoltage of each bus at its worst phase, then overload of each primitive. */
    private double[] excess() {
        Feeder feeder = limits.circuit().feeder();
        double[] excess = new double[2 * buses + peak.length];
        double least = feeder.getMinVoltagePu();
        double most = feeder.getMaxVoltagePu();
        for (int node : limits.livePhases()) {
            if (lowest[node] < least * least || highest[node] > most * most) {
                int bus = limits.circuit().network().nodes().get(node).bus();
                excess[2 * bus] = Math.max(excess[2 * bus], least - Math.sqrt(lowest[node]));
                excess[2 * bus + 1] = Math.max(excess[2 * bus + 1], Math.sqrt(highest[node]) - most);
            }
        }
        for (int p = 0; p < peak.length; p++) {
            excess[2 * buses + p] = Math.max(0, Math.sqrt(peak[p]) / limits.ratedAmps()[p] - 1);
        }
        return excess;
    }

    private Violation violation(int index, double excess) {
        Feeder feeder = limits.circuit().feeder();
        if (kind(index) == Violation.Kind.OVERLOAD) {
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
