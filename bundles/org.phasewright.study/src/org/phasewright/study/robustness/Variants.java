package org.phasewright.study.robustness;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.model.Customer;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.LoadState;
import org.phasewright.solver.Objective;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.conditions.LoadStates;
import org.phasewright.study.flow.Engine;
import org.phasewright.study.flow.Moment;
import org.phasewright.study.flow.Schedule;
import org.phasewright.study.generation.Fleet;
import org.phasewright.study.limits.Figures;
import org.phasewright.study.limits.Run;
import org.phasewright.study.limits.Taps;
import org.phasewright.study.moves.Move;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.Measures;
import org.phasewright.study.results.Flow;
import org.phasewright.study.search.MoveCatalogue;
import org.phasewright.study.search.SearchSpace;

/**
 * Solves variants of a balanced feeder before and after a plan: with other loads, and with parts on other phases than
 * their records say. It may be used from several threads.
 */
public final class Variants {
    /** The loss saved, with the objective before and after. */
    public record Outcome(double saving, double valueBefore, double valueAfter) {}

    private final Objective objective;
    private final Schedule schedule;
    private final SearchSpace space;
    private final Taps taps;

    /** For each leg, the position of its load among the feeder's; −1 for a generator. */
    private final int[] loadOfLeg;

    public Variants(Balance balance, Objective objective) throws BadDataException, NoSolutionException {
        this.objective = objective;
        Flow before = balance.before();
        Engine whole = before.detail().engine();
        Circuit circuit = whole.circuit();
        schedule = new Schedule(circuit, before.period());
        space = SearchSpace.of(
                whole,
                schedule,
                before,
                balance.request().withRules(balance.request().limits(), false));
        taps = Measures.isCure(objective) ? Taps.REAL : space.midBand().roughly();
        Map<Customer, Integer> positions = new HashMap<>();
        circuit.feeder().getLoads().forEach(load -> positions.put(load, positions.size()));
        loadOfLeg = circuit.customers().stream()
                .mapToInt(customer -> positions.getOrDefault(customer, -1))
                .toArray();
    }

    /** Whether its savings are with taps in mid-band, and so not those of the studied state. */
    public boolean areMidBand() {
        return taps.areCentred();
    }

    /** For each part that can move, its other connections. */
    public List<List<Move>> possibleMoves() {
        MoveCatalogue catalogue = space.catalogue();
        return IntStream.range(0, catalogue.units().size())
                .mapToObj(unit -> IntStream.range(
                                1, catalogue.units().get(unit).options().size())
                        .mapToObj(option -> catalogue.move(unit, option))
                        .toList())
                .toList();
    }

    /** @param indices of the studied states, from 0 and rising */
    public LoadStates states(IntStream indices, double weight) {
        SortedMap<Integer, Double> weights = new TreeMap<>();
        indices.forEach(index -> weights.put(index, weight));
        return LoadStates.of("", schedule, weights);
    }

    /**
     * Empty if a flow has no solution.
     *
     * @param loadFactors one for each load; empty if they stay
     * @param wrongRecords take parts from their recorded phases to their true ones. A crew puts a part of the plan on the
     *     plan's phase, wherever it finds it
     */
    public Optional<Outcome> outcome(
            LoadStates stated, List<Move> plan, double[] loadFactors, List<Move> wrongRecords) {
        double[] byLeg = Arrays.stream(loadOfLeg)
                .mapToDouble(load -> load < 0 || loadFactors.length == 0 ? 1 : loadFactors[load])
                .toArray();
        LoadStates states = stated.each(moment -> moment.times(byLeg));
        MoveCatalogue catalogue = space.catalogue();
        Assignment found = catalogue.assignment(wrongRecords);
        Assignment left = catalogue.assignment(
                Stream.concat(wrongRecords.stream(), plan.stream()).toList());
        try {
            Run before = taps.solve(space.engine().simulate(catalogue.network(found)), states, List.of());
            boolean startsAlike = taps.areCentred() || states.size() == 1;
            Run after = taps.solve(
                    space.engine().simulate(catalogue.network(left)),
                    states,
                    startsAlike ? before.positions() : List.of());
            ToDoubleBiFunction<Assignment, Run> value = (assignment, run) -> objective.isLoadUnbalance()
                    ? objective
                            .unbalance(catalogue.load(assignment, mean(states)))
                            .orElse(0)
                    : Figures.of(run).value(objective);
            return Optional.of(new Outcome(
                    before.loss() - after.loss(),
                    value.applyAsDouble(found, before),
                    value.applyAsDouble(left, after)));
        } catch (NoSolutionException e) {
            return Optional.empty();
        }
    }

    private LoadState mean(LoadStates states) {
        Fleet fleet =
                new Fleet(space.engine().circuit(), space.engine().circuit().network());
        double[] sums = new double[2 * loadOfLeg.length];
        for (int i = 0; i < states.size(); i++) {
            Moment moment = states.moments().apply(i);
            double[] va = Fleet.parts(fleet.offer(moment.loads(), moment.step(), moment.stepHours()));
            Arrays.setAll(sums, part -> sums[part] + va[part] / states.size());
        }
        return new LoadState(sums);
    }
}
