package org.phasewright.study.search;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.phasewright.solver.Assessment;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Gauge;
import org.phasewright.solver.Limit;
import org.phasewright.solver.Network;
import org.phasewright.solver.Objective;
import org.phasewright.solver.OperatingPoint;
import org.phasewright.solver.PhaseLoad;
import org.phasewright.solver.Unit;
import org.phasewright.solver.Voltages;
import org.phasewright.study.limits.LimitRule;

/** One objective on one circuit, as a balancer sees it. */
public record PosedProblem(
        Objective objective,
        OptionalDouble goal,
        int maxMoves,
        LimitRule rule,
        MoveCatalogue catalogue,
        Assessor assessor,
        OperatingPoints points,
        LimitRows rows,
        Optional<double[]> surcharges)
        implements BalancingProblem {
    @Override
    public List<Unit> units() {
        return catalogue.units();
    }

    @Override
    public PhaseLoad load(Assignment assignment) {
        return catalogue.load(checked(assignment));
    }

    @Override
    public Assessment assess(Assignment assignment) {
        if (catalogue.crossings(checked(assignment)) > 0) {
            return new Assessment(Double.POSITIVE_INFINITY, false);
        }
        boolean allowed = assessor.judge(assignment).isAllowed(rule);
        return new Assessment(assessor.figures(assignment).loss() + surcharge(assignment), allowed);
    }

    @Override
    public double surcharge(int unit) {
        return surcharges.map(each -> each[unit]).orElse(0.0);
    }

    private double surcharge(Assignment assignment) {
        return surcharges.isEmpty()
                ? 0
                : Arrays.stream(assignment.movedUnits())
                        .mapToDouble(this::surcharge)
                        .sum();
    }

    @Override
    public List<Assignment> jointMoves() {
        return catalogue.jointMoves();
    }

    @Override
    public Network network() {
        return assessor.network();
    }

    @Override
    public int steps() {
        return assessor.steps();
    }

    @Override
    public double value(Assignment assignment) {
        if (objective.isLoadUnbalance()) {
            return BalancingProblem.super.value(assignment);
        }
        return catalogue.crossings(checked(assignment)) > 0
                ? Double.POSITIVE_INFINITY
                : assessor.figures(assignment).value(objective)
                        + (objective == Objective.LOSSES ? surcharge(assignment) : 0);
    }

    @Override
    public List<Limit> limits(Assignment assignment) {
        return rows.limits(checked(assignment), objective, rule);
    }

    @Override
    public List<Gauge> gauges(Limit limit, Assignment assignment) {
        return rows.gauges(limit, checked(assignment));
    }

    @Override
    public Optional<Gauge> lossByRegulators(Assignment assignment) {
        return rows.lossByRegulators(checked(assignment));
    }

    /** A tap or a capacitor that a move tips can outweigh all that a model sees. */
    @Override
    public boolean showsEstimates() {
        return assessor.engine().controls().isEmpty() && surcharges.isEmpty();
    }

    /** Whether plans are ranked by the figure that results give. With regulators the loss is ranked in mid-band instead. */
    public boolean ranksByStudiedValue() {
        return objective.isLoadUnbalance()
                || assessor.baselines().valued() == assessor.baselines().studied();
    }

    @Override
    public boolean weighsLimitsTogether() {
        return rule == LimitRule.OVERALL;
    }

    /** What the steps of a plan lower. For load unbalance that is the loss, since only the whole plan balances. */
    public Objective lowered() {
        return objective.isLoadUnbalance() ? Objective.LOSSES : objective;
    }

    /** Whether it has every step of the period. */
    public boolean isWhole() {
        return assessor.isWhole();
    }

    public Assignment unchanged() {
        return Assignment.unchanged(units().size());
    }

    PosedProblem under(LimitRule other, int moves) {
        return new PosedProblem(objective, goal, moves, other, catalogue, assessor, points, rows, surcharges);
    }

    PosedProblem charging(double[] each) {
        return new PosedProblem(objective, goal, maxMoves, rule, catalogue, assessor, points, rows, Optional.of(each));
    }

    @Override
    public List<OperatingPoint> operatingPoints(Assignment assignment) {
        return points.of(checked(assignment));
    }

    @Override
    public boolean allows(OperatingPoint point, Voltages predicted) {
        return assessor.allows(point.network(), predicted, rule);
    }

    /** Why no crew could carry the assignment out, if none could. */
    Optional<String> fault(Assignment assignment) {
        List<Unit> units = units();
        if (assignment.size() != units.size()) {
            return Optional.of("has " + assignment.size() + " choices for " + units.size()
                    + " movable elements, so it would move fixed ones or leave some out");
        }
        return IntStream.range(0, units.size())
                .filter(i -> assignment.option(i) < 0
                        || assignment.option(i) >= units.get(i).options().size())
                .mapToObj(i -> "gives " + units.get(i).name() + " a connection that it is not allowed")
                .findFirst();
    }

    private Assignment checked(Assignment assignment) {
        fault(assignment).ifPresent(fault -> {
            throw new IllegalArgumentException("the assignment " + fault);
        });
        return assignment;
    }
}
