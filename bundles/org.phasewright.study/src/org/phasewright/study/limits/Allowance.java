package org.phasewright.study.limits;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.phasewright.model.Protection;
import org.phasewright.solver.Permutation;
import org.phasewright.study.flow.Bands;
import org.phasewright.study.moves.Move;
import org.phasewright.study.moves.Reconnection;
import org.phasewright.study.results.Breaches;
import org.phasewright.study.results.Violation;

/** How far a plan may pass each limit on each phase, given the violations that the feeder has today in the same load states. */
public final class Allowance {
    /**
     * Every move shifts every voltage and current a little. So where a feeder already has violations of a kind, one phase
     * may change by this much: a quarter of a volt in 120, or 1 % of a rating.
     */
    private static final double VOLTAGE_SLACK_PU = 0.002;

    private static final double LOADING_SLACK = Breaches.NEAR_RATING;
    private static final double UNBALANCE_SLACK_PU = 0.0005;

    /** The feeder's worst voltage or unbalance has no more than this, and nor has a motor. */
    private static final double WORST_SLACK_PU = 1e-4;

    private static final double ROUNDING = 1e-9;

    private record Spot(Violation.Kind kind, String elementId, String wire) {}

    private final Map<Spot, Violation> today = new HashMap<>();
    private final Set<Spot> nearlyOverloaded = new HashSet<>();
    private final Map<Violation.Subject, Double> ofElements = new HashMap<>();
    private final Map<Violation.Kind, Double> worst = new EnumMap<>(Violation.Kind.class);
    private final double size;
    private final Bands bands;

    /** For flows on the same nodes. */
    public Allowance(Breaches breaches) {
        this(breaches, List.of());
    }

    /** For a copy of the feeder with the moves made, in which the phases of laterals have their new names. */
    public Allowance(Breaches breaches, List<Move> moves) {
        Map<String, Permutation> renamed = new HashMap<>();
        moves.forEach(move -> move.part()
                .renamed()
                .forEach(bus -> renamed.merge(bus.getId(), move.permutation(), Permutation::then)));
        for (Violation violation : breaches.byPhase()) {
            Permutation renaming = violation.kind().isVoltage()
                    ? renamed.get(violation.element().getId())
                    : null;
            String wire = violation.place().wire();
            today.putIfAbsent(
                    spot(violation, renaming == null ? wire : Reconnection.rename(wire, renaming)), violation);
            ofElements.putIfAbsent(violation.subject(), violation.excess());
            worst.putIfAbsent(violation.kind(), violation.excess());
        }
        breaches.nearlyOverloaded().forEach(each -> nearlyOverloaded.add(spot(each)));
        size = Violation.size(breaches.ofElements());
        bands = breaches.bands();
    }

    private static Spot spot(Violation violation) {
        return spot(violation, violation.place().wire());
    }

    /** The voltage between two phases is the same whichever is named first. */
    private static Spot spot(Violation violation, String wire) {
        boolean turned = violation.kind().isVoltage() && wire.length() == 2 && wire.charAt(0) > wire.charAt(1);
        return new Spot(
                violation.kind(), violation.element().getId(), turned ? wire.substring(1) + wire.charAt(0) : wire);
    }

    /** What no relief elsewhere makes up for: protection that trips, and motors that overheat. */
    public static boolean isAbsolute(Violation violation) {
        return violation.kind() == Violation.Kind.MOTOR_UNBALANCE || violation.element() instanceof Protection;
    }

    /** How far the violation goes beyond what the rule on each phase allows; 0 if it does not. */
    double beyond(Violation violation) {
        return Math.max(0, violation.excess() - allowedExcess(violation));
    }

    /** That of the element's worst phase. */
    public double excessToday(Violation violation) {
        return ofElements.getOrDefault(violation.subject(), 0.0);
    }

    public double allowedExcess(Violation violation) {
        Spot spot = spot(violation);
        Violation earlier = today.get(spot);
        return allowed(violation, earlier == null ? 0 : earlier.excess(), nearlyOverloaded.contains(spot));
    }

    /** The most that any phase of its element is allowed. */
    public double mostAllowedExcess(Violation violation) {
        return Math.max(allowedExcess(violation), allowed(violation, excessToday(violation), false));
    }

    private double allowed(Violation violation, double was, boolean near) {
        Double ofKind = worst.get(violation.kind());
        if (ofKind == null || was == 0 && isAbsolute(violation)) {
            return 0;
        }
        return switch (violation.kind()) {
            case OVERLOAD, PHASE_TRIP, GROUND_TRIP -> was > 0 || near ? was + LOADING_SLACK : 0;
            case RESIDUAL_CURRENT -> was + ROUNDING;
            case MOTOR_UNBALANCE -> was + WORST_SLACK_PU;
            case VOLTAGE_UNBALANCE -> Math.min(was + UNBALANCE_SLACK_PU, ofKind + WORST_SLACK_PU);
            case UNDERVOLTAGE, OVERVOLTAGE -> {
                // A shift of less than half a band is what the regulator itself does from day to day.
                double play = bands.ofService(violation.place().index());
                yield Math.min(was + Math.max(VOLTAGE_SLACK_PU, play), ofKind + Math.max(WORST_SLACK_PU, play));
            }
        };
    }

    /** What passes phase by phase also passes overall, so that the looser rule never refuses more. */
    public Excess excess(Breaches breaches) {
        Excess excess = Excess.NONE;
        double absolute = 0;
        for (Violation violation : breaches.byPhase()) {
            double beyond = beyond(violation);
            if (beyond > 0) {
                excess = excess.plus(Excess.of(violation, beyond));
                absolute += isAbsolute(violation) ? beyond : 0;
            }
        }
        return excess == Excess.NONE
                ? excess
                : excess.overall(absolute + Math.max(0, Violation.size(breaches.ofElements()) - size * (1 + ROUNDING)));
    }

    /** What the rule on each phase refuses, the worst first. */
    public List<Worsening> worsened(Breaches breaches) {
        Set<Object> seen = new HashSet<>();
        return breaches.byPhase().stream()
                .filter(violation -> beyond(violation) > 0)
                // The coils on one limb of a transformer show the same overload.
                .filter(violation -> violation.place().winding() == 0
                        || seen.add(List.of(violation.subject(), Math.round(1000 * violation.value()))))
                .sorted(Comparator.comparingDouble(violation -> -beyond(violation)))
                .map(violation -> new Worsening(
                        violation,
                        Stream.ofNullable(today.get(spot(violation)))
                                .mapToDouble(Violation::value)
                                .findFirst()))
                .toList();
    }
}
