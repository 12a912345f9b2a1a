package org.phasewright.study.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasewright.model.Customer;
import org.phasewright.model.Equipment;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Leg;
import org.phasewright.solver.LoadState;
import org.phasewright.solver.Network;
import org.phasewright.solver.Permutation;
import org.phasewright.solver.PhaseLoad;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.Unit;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.circuit.SupplyPhases;
import org.phasewright.study.flow.Engine;
import org.phasewright.study.moves.Candidate;
import org.phasewright.study.moves.Candidates;
import org.phasewright.study.moves.Move;
import org.phasewright.study.moves.Part;
import org.phasewright.study.moves.PhaseDependencies;
import org.phasewright.study.moves.TieRule;
import org.phasewright.study.plans.BalanceRequest;

/** All that may move in a circuit: as units for a balancer, and as moves for a crew. */
public final class MoveCatalogue {
    private final Circuit circuit;
    private final List<Candidate> movable;
    private final Map<Candidate, Integer> numbers = new HashMap<>();
    private final List<Unit> units;
    private final Map<Customer, List<Integer>> legsOf = new LinkedHashMap<>();
    private final LoadState loads;
    private final PhaseLoad fixed;
    private final TieRule ties;
    private final Scope scope;

    /** For each unit, and first for what stays: the legs that it carries, apart from those of units inside it. */
    private final List<int[]> carried = new ArrayList<>();

    private final SupplyPhases supply;

    /** The same parts in the whole feeder, by the identifier of their first element. Empty unless the circuit was contracted. */
    private final Map<String, Part> wholeParts = new HashMap<>();

    /** @param whole that of the whole feeder, of which the other may be a contraction */
    MoveCatalogue(Engine engine, Engine whole, LoadState loads, BalanceRequest request) {
        circuit = engine.circuit();
        this.loads = loads;
        supply = new SupplyPhases(circuit);
        boolean byFlow = request.isCurve() || request.listed().isPresent();
        if (whole.circuit().feeder().getBuses().size()
                > circuit.feeder().getBuses().size()) {
            new Candidates(whole, new SupplyPhases(whole.circuit()), byFlow, request.keepSequence(), request::lists)
                    .all()
                    .forEach(candidate ->
                            wholeParts.put(candidate.part.elements().get(0).getId(), candidate.part));
        }
        Candidates candidates = new Candidates(engine, supply, byFlow, request.keepSequence(), request::lists);
        PhaseDependencies dependencies = new PhaseDependencies(circuit, supply);
        ties = new TieRule(dependencies, candidates, circuit.topology());
        ties.prune(
                candidates,
                byFlow,
                candidate -> request.lists(candidate.part.elements().get(0)));
        movable = candidates.all().stream().filter(Candidate::canMove).toList();
        movable.forEach(candidate -> numbers.put(candidate, numbers.size()));
        scope = new Scope(
                movable.stream().map(candidate -> candidate.part).toList(),
                candidates.held(),
                dependencies.crossed(),
                candidates.leavesSpurs());
        IntStream.range(0, loads.size())
                .forEach(leg -> legsOf.computeIfAbsent(circuit.customers().get(leg), key -> new ArrayList<>())
                        .add(leg));

        Map<Equipment, Candidate> own = new HashMap<>();
        movable.forEach(candidate -> candidate.part.elements().forEach(element -> own.put(element, candidate)));
        Map<Integer, List<Customer>> owned = legsOf.keySet().stream()
                .collect(Collectors.groupingBy(
                        customer -> carrier(own.getOrDefault(customer, candidates.holder(customer.getBus())))));
        IntStream.range(-1, movable.size())
                .forEach(owner ->
                        carried.add(legs(owned.getOrDefault(owner, List.of())).toArray()));
        units = movable.stream()
                .map(candidate -> unit(candidate, carried(numbers.get(candidate), loads)))
                .toList();
        fixed = carried(-1, loads);
    }

    private PhaseLoad carried(int unit, LoadState state) {
        return supply.load(Arrays.stream(carried.get(unit + 1)), state);
    }

    /** The innermost unit, from the given one outwards, that changes supply phases; −1 if there is none. */
    private int carrier(Candidate innermost) {
        return Candidate.chain(innermost).stream()
                .filter(each -> each.canMove() && !each.part.betweenLegs())
                .mapToInt(numbers::get)
                .findFirst()
                .orElse(-1);
    }

    private IntStream legs(List<? extends Equipment> elements) {
        return elements.stream()
                .flatMap(each -> legsOf.getOrDefault(each, List.of()).stream())
                .mapToInt(Integer::intValue);
    }

    private Unit unit(Candidate candidate, PhaseLoad load) {
        Part part = candidate.part;
        return new Unit(
                part.name(),
                carrier(candidate.outer),
                Arrays.stream(candidate.conductors)
                        .mapToObj(conductor -> circuit.numbers().find(part.bus(), conductor))
                        .toList(),
                candidate.choices.stream().map(Candidate.Choice::onSupply).toList(),
                load,
                legs(part.elements()).boxed().toList(),
                part.elements().stream()
                        .map(circuit.primitiveOf()::get)
                        .filter(Objects::nonNull)
                        .toList());
    }

    public List<Unit> units() {
        return units;
    }

    public Scope scope() {
        return scope;
    }

    public Move move(int unit, int option) {
        Move move = movable.get(unit).choices.get(option).move();
        return new Move(
                wholeParts.getOrDefault(move.element().getId(), move.part()),
                move.from(),
                move.to(),
                move.permutation());
    }

    /** What the customers that move with a unit draw at rated voltage; over a profile, the mean. Generation is negative. */
    public double kw(int unit) {
        return legs(movable.get(unit).part.customers())
                        .mapToDouble(loads::watts)
                        .sum()
                / 1000;
    }

    /** The units that hold the given one. */
    public IntStream outer(int unit) {
        return Candidate.chain(movable.get(unit).outer).stream()
                .filter(Candidate::canMove)
                .mapToInt(numbers::get);
    }

    /** How many open ties the assignment leaves with unlike phases across them, or controls on another phase than they measure. */
    public long crossings(Assignment assignment) {
        return ties.countBroken(candidate -> candidate.canMove()
                ? candidate
                        .choices
                        .get(assignment.option(numbers.get(candidate)))
                        .onSupply()
                : Permutation.ABC);
    }

    List<Assignment> jointMoves() {
        return ties.jointMoves().stream()
                .map(moves -> new Assignment(movable.stream()
                        .mapToInt(each -> moves.containsKey(each) ? each.choices.indexOf(moves.get(each)) : 0)
                        .toArray()))
                .sorted()
                .toList();
    }

    PhaseLoad load(Assignment assignment) {
        return load(assignment, unit -> unit < 0 ? fixed : units.get(unit).load());
    }

    /** The same with other loads. */
    public PhaseLoad load(Assignment assignment, LoadState state) {
        return load(assignment, unit -> carried(unit, state));
    }

    private PhaseLoad load(Assignment assignment, IntFunction<PhaseLoad> carriedBy) {
        Permutation[] whole = new Permutation[units.size()];
        PhaseLoad total = carriedBy.apply(-1);
        for (int i = 0; i < whole.length; i++) {
            Unit unit = units.get(i);
            Permutation own = unit.options().get(assignment.option(i));
            whole[i] = unit.parent() < 0 ? own : own.then(whole[unit.parent()]);
            total = total.plus(carriedBy.apply(i).permuted(whole[i]));
        }
        return total;
    }

    public Network network(Assignment assignment) {
        Network network = circuit.network();
        List<Primitive> primitives = new ArrayList<>(network.primitives());
        List<Leg> legs = new ArrayList<>(network.legs());
        for (int index : assignment.movedUnits()) {
            Unit unit = units.get(index);
            IntUnaryOperator moved = node -> unit.moved(node, assignment.option(index));
            for (int i : unit.legs()) {
                Leg leg = legs.get(i);
                legs.set(
                        i,
                        new Leg(
                                leg.name(),
                                moved.applyAsInt(leg.from()),
                                moved.applyAsInt(leg.to()),
                                leg.ratedVolts(),
                                leg.response()));
            }
            for (int i : unit.primitives()) {
                Primitive old = primitives.get(i);
                primitives.set(
                        i,
                        new Primitive(
                                old.name(),
                                old.kind(),
                                Arrays.stream(old.nodes()).map(moved).toArray(),
                                old.admittance()));
            }
        }
        return network.with(primitives, legs);
    }

    /** The moves may be of any copy of the feeder. Of two of one part, the later counts. */
    public Assignment assignment(List<Move> moves) {
        Map<String, Permutation> wanted = new HashMap<>();
        moves.forEach(move -> wanted.put(move.element().getId(), move.permutation()));
        return new Assignment(movable.stream()
                .mapToInt(candidate -> {
                    Permutation permutation =
                            wanted.get(candidate.part.elements().get(0).getId());
                    return permutation == null
                            ? 0
                            : candidate.choices.stream()
                                    .map(choice -> choice.move().permutation())
                                    .toList()
                                    .indexOf(permutation);
                })
                .toArray());
    }
}
