package org.phasewright.study.flow;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.phasewright.model.Bus;
import org.phasewright.model.Feeder;
import org.phasewright.model.internal.Conductors;
import org.phasewright.solver.Node;
import org.phasewright.study.circuit.ServiceVoltages;

/** The extremes over a period of all that has a limit. */
public final class Envelope {
    private static final double ROUNDING = 1e-9;

    /** For each service voltage, the square of its value in per unit. The lowest is kept negated. */
    final Peaks lowest;

    final Peaks highest;
    /** For each primitive, the square of its current. */
    final Peaks currents;
    /** For each three-phase bus, the square of negative over positive sequence. */
    final Peaks unbalance;

    final Peaks residual = new Peaks(1, 0);
    double stepHours;

    private final Limits limits;
    private final Feeder feeder;

    Envelope(Limits limits) {
        this.limits = limits;
        feeder = limits.circuit().feeder();
        lowest = new Peaks(limits.services().all().size(), Double.NEGATIVE_INFINITY);
        highest = new Peaks(lowest.size(), 0);
        currents = new Peaks(limits.ratedAmps().length, 0);
        unbalance = new Peaks(limits.threePhase().length / 3, 0);
    }

    double minPu() {
        return Math.sqrt(-lowest.highest().orElse(-1));
    }

    double maxPu() {
        return Math.sqrt(highest.highest().orElse(1));
    }

    OptionalDouble worstUnbalancePercent() {
        return unbalance.highest().stream()
                .map(square -> 100 * Math.sqrt(square))
                .findFirst();
    }

    /** One for each element and kind, the worst first. */
    public List<Violation> violations() {
        List<Violation> found = new ArrayList<>();
        addVoltages(found, Violation.Kind.UNDERVOLTAGE, lowest, -1, feeder.getMinVoltagePu());
        addVoltages(found, Violation.Kind.OVERVOLTAGE, highest, 1, feeder.getMaxVoltagePu());
        List<Node> nodes = limits.circuit().network().nodes();
        for (int p = 0; p < currents.size(); p++) {
            double loading = Math.sqrt(currents.value(p)) / limits.ratedAmps()[p];
            if (loading > 1) {
                int conductor = currents.node(p) == Node.GROUND
                        ? Conductors.GROUND
                        : nodes.get(currents.node(p)).conductor();
                found.add(new Violation(
                        Violation.Kind.OVERLOAD,
                        limits.circuit().equipment().get(p),
                        Conductors.name(conductor),
                        when(currents, p),
                        loading,
                        1));
            }
        }
        double mostUnbalance = feeder.getMaxUnbalancePercent() / 100;
        for (int i = 0; i < unbalance.size() && feeder.isSetMaxUnbalancePercent(); i++) {
            if (unbalance.value(i) > mostUnbalance * mostUnbalance) {
                Bus bus = feeder.getBuses()
                        .get(nodes.get(limits.threePhase()[3 * i]).bus());
                found.add(new Violation(
                        Violation.Kind.VOLTAGE_UNBALANCE,
                        bus,
                        "",
                        when(unbalance, i),
                        Math.sqrt(unbalance.value(i)),
                        mostUnbalance));
            }
        }
        if (feeder.isSetMaxResidualAmps() && residual.value(0) > feeder.getMaxResidualAmps()) {
            found.add(new Violation(
                    Violation.Kind.RESIDUAL_CURRENT,
                    limits.head().element(),
                    "",
                    when(residual, 0),
                    residual.value(0),
                    feeder.getMaxResidualAmps()));
        }
        return found.stream()
                .filter(violation -> violation.excess() > ROUNDING)
                .sorted(Comparator.comparingDouble(violation -> -violation.excess()))
                .toList();
    }

    private void addVoltages(List<Violation> found, Violation.Kind kind, Peaks squares, int sign, double limit) {
        List<ServiceVoltages.Service> services = limits.services().all();
        Map<Bus, Integer> worst = new LinkedHashMap<>();
        for (int i = 0; i < squares.size(); i++) {
            if (squares.value(i) > sign * limit * limit) {
                worst.merge(
                        services.get(i).bus(),
                        i,
                        (kept, next) -> squares.value(next) > squares.value(kept) ? next : kept);
            }
        }
        worst.forEach((bus, i) -> found.add(new Violation(
                kind, bus, services.get(i).name(), when(squares, i), Math.sqrt(sign * squares.value(i)), limit)));
    }

    private Clock when(Peaks peaks, int index) {
        return new Clock(peaks.step(index), peaks.step(index) * stepHours);
    }
}
