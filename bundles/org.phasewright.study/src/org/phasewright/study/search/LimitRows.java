package org.phasewright.study.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Gauge;
import org.phasewright.solver.Limit;
import org.phasewright.solver.Network;
import org.phasewright.solver.Objective;
import org.phasewright.study.flow.Gauges;
import org.phasewright.study.flow.Simulation;
import org.phasewright.study.flow.State;
import org.phasewright.study.limits.Allowance;
import org.phasewright.study.limits.Baseline;
import org.phasewright.study.limits.LimitRule;
import org.phasewright.study.limits.Run;
import org.phasewright.study.limits.Worsening;
import org.phasewright.study.plans.Measures;
import org.phasewright.study.results.StateTotals;
import org.phasewright.study.results.Violation;

/**
 * Tells a balancer which limits a flow found passed, and what each applies to, so that it can add rows to its model. The
 * violations of the studied states count element by element, as their size does. What else refuses a plan, be it one phase or
 * an operating condition, is a row that only forbids.
 */
public final class LimitRows {
    /** Of an objective that is a peak, so many of a plan's highest steps are named: the next plan's peak is mostly among them. */
    private static final int PEAK_STEPS = 12;

    /** In per unit, for a violation that counts and forbids nothing. */
    private static final double NO_BOUND = 1e3;

    /**
     * What the number of a limit stands for.
     *
     * @param element its identifier
     * @param index as in {@link Violation.Place}; −1 for all of the element's phases
     */
    private record Subject(int baseline, Violation.Kind kind, String element, int index) {}

    private final Assessor assessor;
    private final OperatingPoints points;
    private final int[] steps;
    private final List<Baseline> baselines;

    /** Where the steps of each baseline begin. */
    private final int[] firstSteps;

    private final Map<Subject, Integer> numbers = new HashMap<>();
    private final List<Subject> subjects = new ArrayList<>();

    /** For each subject, the index of one of its phases. */
    private final List<Integer> indices = new ArrayList<>();

    /** Rows are asked for in bursts about one assignment, whose states are kept. */
    private final Map<Integer, Optional<Gauges>> states = new HashMap<>();

    private Assignment solved;
    private Optional<Network> changing;
    private Simulation simulation;

    /** @param steps of the studied states in the schedule, from 0 and rising */
    public LimitRows(Assessor assessor, OperatingPoints points, int[] steps) {
        this.assessor = assessor;
        this.points = points;
        this.steps = steps;
        baselines = assessor.baselines().searched();
        firstSteps = new int[baselines.size() + 1];
        for (int b = 0; b < baselines.size(); b++) {
            firstSteps[b + 1] = firstSteps[b] + baselines.get(b).states().size();
        }
    }

    private synchronized int number(Subject subject, int index) {
        return numbers.computeIfAbsent(subject, key -> {
            subjects.add(subject);
            indices.add(index);
            return subjects.size() - 1;
        });
    }

    List<Limit> limits(Assignment assignment, Objective objective, LimitRule rule) {
        Run valued = assessor.run(assignment, baselines.get(0)).orElse(null);
        if (valued == null) {
            return List.of();
        }
        List<Limit> counted = counted(valued);
        Stream<Limit> forbidding = assessor.judge(assignment).isAllowed(rule)
                ? Stream.empty()
                : IntStream.range(0, baselines.size()).boxed().flatMap(b -> forbidding(assignment, b, rule).stream());
        return Stream.of(peaks(valued, objective), forbidding, counted.stream())
                .flatMap(limits -> limits)
                .toList();
    }

    private Stream<Limit> peaks(Run run, Objective objective) {
        return Measures.highest(run.totalsByState(), totals -> Measures.atStep(objective, totals), PEAK_STEPS)
                .boxed()
                .flatMap(step -> {
                    StateTotals totals = run.totalsByState().get(step);
                    IntStream places = objective == Objective.RESIDUAL_CURRENT
                            ? IntStream.range(0, totals.residuals().size())
                            : IntStream.of(assessor.network()
                                    .nodes()
                                    .get(totals.unbalance().node())
                                    .bus());
                    Violation.Kind kind = objective == Objective.RESIDUAL_CURRENT
                            ? Violation.Kind.RESIDUAL_CURRENT
                            : Violation.Kind.VOLTAGE_UNBALANCE;
                    return places.mapToObj(place -> new Limit(
                            number(new Subject(0, kind, "", place), place), step, Limit.Kind.OBJECTIVE, 0, 0, 0));
                });
    }

    private boolean isJudged(int baseline) {
        return baseline > 0 || baselines.get(0) == assessor.baselines().judged().get(0);
    }

    private List<Limit> counted(Run run) {
        Allowance allowance = baselines.get(0).allowance();
        ToDoubleFunction<Violation> allowed =
                violation -> isJudged(0) ? allowance.mostAllowedExcess(violation) : NO_BOUND;
        return run.breaches().ofElements().stream()
                .sorted(Comparator.comparingDouble(
                        violation -> -Math.max(0, violation.excess() - allowed.applyAsDouble(violation))))
                .map(violation ->
                        limit(0, violation, -1, 0, allowed.applyAsDouble(violation), allowance.excessToday(violation)))
                .toList();
    }

    /** The worst first. What the row of its element forbids already is left out. */
    private List<Limit> forbidding(Assignment assignment, int b, LimitRule rule) {
        Allowance allowance = baselines.get(b).allowance();
        return assessor.run(assignment, baselines.get(b)).stream()
                .map(Run::breaches)
                .filter(breaches -> isJudged(b) && !allowance.excess(breaches).isAllowed(rule))
                .flatMap(breaches -> allowance.worsened(breaches).stream())
                .map(Worsening::violation)
                .filter(violation -> b > 0
                        || Allowance.isAbsolute(violation)
                        || rule == LimitRule.EACH
                                && allowance.allowedExcess(violation) < allowance.mostAllowedExcess(violation))
                .map(violation -> {
                    double allowed = allowance.allowedExcess(violation);
                    return limit(b, violation, violation.place().index(), allowed, allowed, 0);
                })
                .toList();
    }

    private Limit limit(
            int b, Violation violation, int index, double statedExcess, double allowedExcess, double excessToday) {
        boolean lower = violation.kind() == Violation.Kind.UNDERVOLTAGE;
        Baseline baseline = baselines.get(b);
        DoubleUnaryOperator at = excess ->
                baseline.taps().bands().inTheMiddle(violation, violation.limitPu() + (lower ? -excess : excess));
        return new Limit(
                number(
                        new Subject(b, violation.kind(), violation.element().getId(), index),
                        violation.place().index()),
                firstSteps[b]
                        + (baseline.states().size() == 1
                                ? 0
                                : Arrays.binarySearch(steps, violation.when().step() - 1)),
                lower ? Limit.Kind.AT_LEAST : Limit.Kind.AT_MOST,
                at.applyAsDouble(statedExcess),
                at.applyAsDouble(allowedExcess),
                excessToday);
    }

    synchronized List<Gauge> gauges(Limit limit, Assignment assignment) {
        Subject subject = subjects.get(limit.subject());
        int index = indices.get(limit.subject());
        return state(assignment, subject.baseline(), limit.step())
                .map(gauges -> {
                    if (limit.kind() != Limit.Kind.OBJECTIVE) {
                        return gauges.of(subject.kind(), index, subject.index() < 0);
                    }
                    return List.of(
                            subject.kind() == Violation.Kind.RESIDUAL_CURRENT
                                    ? gauges.residual(index, 1)
                                    : gauges.unbalance(
                                            assessor.engine()
                                                    .circuit()
                                                    .feeder()
                                                    .getBuses()
                                                    .get(index),
                                            100));
                })
                .orElse(List.of());
    }

    /** Over a profile it is left out, since it would take a solution for each step. */
    synchronized Optional<Gauge> lossByRegulators(Assignment assignment) {
        return assessor.steps() == 1 ? state(assignment, 0, 0).flatMap(Gauges::lossByRegulators) : Optional.empty();
    }

    private Optional<Gauges> state(Assignment assignment, int b, int step) {
        if (!assignment.equals(solved)) {
            solved = assignment;
            changing = points.network(assignment);
            simulation = assessor.simulate(assignment);
            states.clear();
        }
        Baseline baseline = baselines.get(b);
        return states.computeIfAbsent(
                step,
                key -> solve(baseline, step - firstSteps[b])
                        .flatMap(state -> changing.map(network -> new Gauges(
                                assessor.engine(),
                                state,
                                network,
                                baseline.taps().regulation()))));
    }

    private Optional<State> solve(Baseline baseline, int index) {
        try {
            return baseline.states().size() == 1
                    ? assessor.run(solved, baseline).flatMap(Run::only)
                    : Optional.of(baseline.solve(simulation, index));
        } catch (NoSolutionException e) {
            return Optional.empty();
        }
    }
}
