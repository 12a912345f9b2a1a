package org.phasewright.study.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.model.Bus;
import org.phasewright.model.topology.Topology;
import org.phasewright.solver.Assignment;
import org.phasewright.study.limits.Excess;
import org.phasewright.study.limits.Figures;
import org.phasewright.study.moves.Move;
import org.phasewright.study.plans.MovePrices;
import org.phasewright.study.plans.Step;
import org.phasewright.study.results.FlowDetail;
import org.phasewright.study.results.Violation;
import org.phasewright.study.search.Assessor;
import org.phasewright.study.search.MoveCatalogue;
import org.phasewright.study.search.PosedProblem;

/**
 * Orders the moves of plans so that the feeder is sound between them, and otherwise as they were listed or by gain. A move inside a lateral comes
 * before the lateral's own, so each crew finds the phases under today's names.
 */
final class WorkOrder {
    /** Up to this work (nodes × load states × moves), every move that is left is tried at every turn. */
    private static final double EXACT_WORK = 2e4;
    /** Otherwise the moves are ranked once: by what each saves alone where that takes no more work than this, and else by their power. */
    private static final double RANKING_WORK = 4e4;
    /** And so many from the top are tried at a turn, side by side, before steps are grouped. */
    private static final int TRIES = 2;

    /** Further apart than this, two steps are worth one outage only if the feeder would come to harm in between. */
    private static final double ONE_SITE_KM = 0.5;

    private final PosedProblem problem;
    private final MoveCatalogue catalogue;
    private final Assessor assessor;
    private final FlowDetail today;

    /** The identifiers of the elements of listed moves, in their order; empty after a search. */
    private final List<String> listed;

    private final BooleanSupplier hurried;
    private final Map<String, Double> ownCosts;
    /** The sound states that earlier orders passed through. A plan begins with the largest within it, which spares a large feeder most flows. */
    private final Map<Assignment, List<Integer>> known = new TreeMap<>(Comparator.reverseOrder());

    /** @param hurried whether to take the first order that comes, with its steps still checked and grouped */
    WorkOrder(PosedProblem problem, FlowDetail today, List<Move> listed, BooleanSupplier hurried) {
        this.listed = listed.stream().map(move -> move.element().getId()).toList();
        this.problem = problem;
        catalogue = problem.catalogue();
        assessor = problem.assessor();
        this.today = today;
        this.hurried = hurried;
        ownCosts = MovePrices.ofElements(today.feeder());
    }

    List<Step> of(Assignment plan) {
        List<Step> steps = new ArrayList<>();
        List<Integer> order = order(plan);
        Assignment done = problem.unchanged();
        List<Move> moves = order.stream()
                .map(unit -> catalogue.move(unit, plan.option(unit)))
                .toList();
        int outage = 1;
        for (int unit : order) {
            done = done.with(unit, plan.option(unit));
            Move move = moves.get(steps.size());
            Optional<String> unsound = hazard(done, plan);
            boolean bearable = unsound.isPresent()
                    && catalogue.crossings(done) == 0
                    && assessor.judge(done).slight()
                    && kmBetween(
                                    move.bus(),
                                    catalogue
                                            .move(order.get(steps.size() + 1), 0)
                                            .bus())
                            > ONE_SITE_KM;
            Figures figures = assessor.studiedFigures(done);
            steps.add(new Step(
                    move,
                    outage,
                    catalogue.kw(unit),
                    today.amps(move.part().elements(), move.bus()),
                    today.of(move.bus()).orElseThrow().distanceKm(),
                    figures.loss(),
                    figures.value(problem.lowered()),
                    unsound.filter(any -> !bearable),
                    unsound.filter(any -> bearable),
                    move.sequel(moves),
                    move.part().ownCost(ownCosts)));
            outage += unsound.isEmpty() || bearable ? 1 : 0;
        }
        return steps;
    }

    /** Along the lines. */
    private double kmBetween(Bus one, Bus other) {
        Function<Bus, Topology.Place> place =
                bus -> today.topology().at(today.of(bus).orElseThrow().bus());
        Topology.Place a = place.apply(one);
        Topology.Place b = place.apply(other);
        double fromSources = a.distanceKm() + b.distanceKm();
        while (a != b && a.depth() + b.depth() > 0) {
            if (a.depth() >= b.depth()) {
                a = a.parent();
            } else {
                b = b.parent();
            }
        }
        return a == b ? fromSources - 2 * a.distanceKm() : Double.POSITIVE_INFINITY;
    }

    private Optional<String> hazard(Assignment state, Assignment plan) {
        if (catalogue.crossings(state) > 0) {
            return Optional.of("unlike phases across an open tie");
        }
        return unsoundness(state, plan) == 0
                ? Optional.empty()
                : Optional.of(assessor.judge(state)
                        .obstacle()
                        .map(Violation::toString)
                        .orElse("the feeder without a solution"));
    }

    /** 0 within the limits. On the way to a plan that they refuse, also where the violations are no larger than that plan's. */
    private double unsoundness(Assignment state, Assignment plan) {
        if (catalogue.crossings(state) > 0) {
            return Double.MAX_VALUE;
        }
        Excess excess = assessor.judge(state);
        Excess end = assessor.judge(plan);
        if (state.equals(plan)) {
            return 0;
        }
        return end.isAllowed(problem.rule()) || excess.isAllowed(problem.rule())
                ? excess.under(problem.rule())
                : Math.max(0, excess.byOverall() - end.byOverall());
    }

    private List<Integer> order(Assignment plan) {
        boolean exact = assessor.cost() * plan.moves() <= EXACT_WORK && !hurried.getAsBoolean();
        List<Integer> order = new ArrayList<>(exact ? List.of() : beginning(plan));
        List<Integer> left = Arrays.stream(plan.movedUnits()).boxed().collect(Collectors.toList());
        left.removeAll(order);
        Assignment done = with(problem.unchanged(), order, plan);
        left.sort(Comparator.comparingInt((Integer unit) ->
                        listed.indexOf(catalogue.move(unit, 0).element().getId()))
                .thenComparingDouble(unit -> -Math.abs(catalogue.kw(unit))));
        if (!exact && left.size() > 1 && assessor.cost() * left.size() <= RANKING_WORK && !hurried.getAsBoolean()) {
            rank(left, problem.unchanged(), plan);
        }
        while (!left.isEmpty()) {
            if (exact) {
                rank(left, done, plan);
            }
            Integer next =
                    next(ready(left, done, plan), done, plan, exact ? left.size() : hurried.getAsBoolean() ? 1 : TRIES);
            order.add(next);
            left.remove(next);
            done = done.with(next, plan.option(next));
            if (catalogue.crossings(done) == 0 && assessor.judge(done).isAllowed(problem.rule())) {
                known.put(done, List.copyOf(order));
            }
        }
        return order;
    }

    private List<Integer> beginning(Assignment plan) {
        return known.entrySet().stream()
                .filter(entry -> entry.getValue().stream()
                        .allMatch(unit -> entry.getKey().option(unit) == plan.option(unit)))
                .map(Map.Entry::getValue)
                .filter(first -> Arrays.stream(plan.movedUnits())
                        .allMatch(unit ->
                                first.contains(unit) || catalogue.outer(unit).noneMatch(first::contains)))
                .findFirst()
                .orElse(List.of());
    }

    private static Assignment with(Assignment state, List<Integer> units, Assignment plan) {
        int[] options = state.toArray();
        units.forEach(unit -> options[unit] = plan.option(unit));
        return new Assignment(options);
    }

    private void rank(List<Integer> units, Assignment state, Assignment plan) {
        // A list may have been agreed on or printed, so only safety changes its order.
        if (!listed.isEmpty()) {
            return;
        }
        Map<Integer, Double> left = units.parallelStream()
                .collect(Collectors.toMap(unit -> unit, unit -> value(state.with(unit, plan.option(unit)))));
        units.sort(Comparator.comparing(left::get));
    }

    private double value(Assignment state) {
        return assessor.figures(state).value(problem.lowered());
    }

    /** Those with no move left inside them. While a tie is crossed, what mends it comes first. */
    private List<Integer> ready(List<Integer> left, Assignment done, Assignment plan) {
        Set<Integer> waiting =
                left.stream().flatMap(unit -> catalogue.outer(unit).boxed()).collect(Collectors.toSet());
        Stream<Integer> ready = left.stream().filter(unit -> !waiting.contains(unit));
        return catalogue.crossings(done) == 0
                ? ready.toList()
                : ready.sorted(Comparator.comparingLong(
                                unit -> catalogue.crossings(done.with(unit, plan.option(unit)))))
                        .toList();
    }

    /** The first that leaves the feeder sound, or else the one that comes nearest. */
    private Integer next(List<Integer> ready, Assignment done, Assignment plan, int tries) {
        if (assessor.cost() * plan.moves() > EXACT_WORK) {
            ready.subList(0, Math.min(tries, ready.size())).parallelStream()
                    .forEach(unit -> assessor.judge(done.with(unit, plan.option(unit))));
        }
        Integer nearest = ready.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < Math.min(tries, ready.size()) && least > 0; i++) {
            double unsound = unsoundness(done.with(ready.get(i), plan.option(ready.get(i))), plan);
            if (unsound < least) {
                least = unsound;
                nearest = ready.get(i);
            }
        }
        return nearest;
    }
}
