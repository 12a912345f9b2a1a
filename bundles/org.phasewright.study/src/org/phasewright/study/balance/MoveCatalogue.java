package org.phasewright.study.balance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.model.Bus;
import org.phasewright.model.Customer;
import org.phasewright.model.Equipment;
import org.phasewright.model.Link;
import org.phasewright.model.Movable;
import org.phasewright.model.MoveRule;
import org.phasewright.model.Transformer;
import org.phasewright.model.internal.Conductors;
import org.phasewright.model.internal.Terminal;
import org.phasewright.model.internal.Topology;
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

/** All that may move in a circuit: as units for a balancer, and as moves for a crew. */
final class MoveCatalogue {
    private final Circuit circuit;
    private final SupplyPhases supply;
    private final Laterals laterals;
    private final List<Unit> units = new ArrayList<>();
    /** For each unit, the move behind each of its options. */
    private final List<List<Move>> moves = new ArrayList<>();

    private final Map<Bus, List<Customer>> customersAt = new HashMap<>();
    private final Map<Customer, List<Integer>> legsOf = new LinkedHashMap<>();
    /** The innermost unit that holds each bus. */
    private final Map<Bus, Integer> holder = new HashMap<>();

    private final PhaseLoad fixed;

    MoveCatalogue(Circuit circuit, LoadState loads) {
        this.circuit = circuit;
        supply = new SupplyPhases(circuit);
        laterals = new Laterals(circuit);
        IntStream.range(0, loads.size())
                .forEach(leg -> legsOf.computeIfAbsent(circuit.customers().get(leg), key -> new ArrayList<>())
                        .add(leg));
        legsOf.keySet()
                .forEach(customer -> customersAt
                        .computeIfAbsent(customer.getBus(), key -> new ArrayList<>())
                        .add(customer));
        Set<Link> seen = new HashSet<>();
        circuit.topology().supplied().stream()
                .filter(laterals::startsAt)
                .filter(place -> seen.add(place.feed()))
                .forEach(this::addLateral);
        Map<Integer, List<Integer>> owned = new HashMap<>();
        legsOf.forEach((customer, legs) -> {
            boolean own = add(
                    customer,
                    customer.getBus(),
                    Terminal.of(customer).get(0).phases(),
                    customer.getMoves(),
                    List.of(),
                    permutation -> Reconnection.permuted(customer, permutation));
            owned.computeIfAbsent(
                            own ? units.size() - 1 : holder.getOrDefault(customer.getBus(), -1),
                            key -> new ArrayList<>())
                    .addAll(legs);
        });
        IntFunction<PhaseLoad> loadOf = owner ->
                supply.load(owned.getOrDefault(owner, List.of()).stream().mapToInt(Integer::intValue), loads);
        for (int i = 0; i < units.size(); i++) {
            Unit unit = units.get(i);
            units.set(
                    i,
                    new Unit(
                            unit.name(),
                            unit.parent(),
                            unit.nodes(),
                            unit.options(),
                            loadOf.apply(i),
                            unit.legs(),
                            unit.primitive()));
        }
        fixed = loadOf.apply(-1);
    }

    private void addLateral(Topology.Place first) {
        Link link = first.feed();
        Bus tap = first.parent().bus();
        List<Topology.Place> places = laterals.behind(link);
        List<Customer> inside = places.stream()
                .flatMap(place -> customersAt.getOrDefault(place.bus(), List.of()).stream())
                .toList();
        int[] phases = laterals.tapPhases(first);
        // A three-phase transformer that carries the whole feeder is the substation's.
        if (inside.isEmpty() || phases.length == 3 && inside.size() == legsOf.size()) {
            return;
        }
        // What is fixed stays on its phase, and so holds the lateral that it is on.
        Stream<Movable> ruling = Stream.concat(inside.stream(), places.stream().map(Topology.Place::feed));
        MoveRule rule = ruling.map(Movable::getMoves)
                .max(Comparator.comparingInt(MoveRule::getValue))
                .orElseThrow();
        List<Bus> renamed = places.stream()
                .map(Topology.Place::bus)
                .filter(bus -> sharesNames(bus, tap))
                .toList();
        boolean oneCoil = link instanceof Transformer transformer && transformer.getPhaseCount() == 1;
        Function<Permutation, Object> effect = permutation -> {
            Stream<Integer> targets = Arrays.stream(phases).mapToObj(phase -> permutation.target(phase - 1));
            return oneCoil ? targets.sorted().toList() : targets.toList();
        };
        if (add(link, tap, phases, rule, renamed, effect)) {
            places.forEach(place -> holder.put(place.bus(), units.size() - 1));
        }
    }

    /** Whether each conductor of the bus is named as the same supply phase is at the tap. */
    private boolean sharesNames(Bus bus, Bus tap) {
        Optional<int[]> own = supply.conductors(bus);
        Optional<int[]> atTap = supply.conductors(tap);
        return own.isPresent()
                && atTap.isPresent()
                && IntStream.range(0, 3)
                        .allMatch(phase -> own.get()[phase] == 0 || own.get()[phase] == atTap.get()[phase]);
    }

    /** @param effect equal for permutations that give the same connection */
    private boolean add(
            Equipment element,
            Bus bus,
            int[] phases,
            MoveRule rule,
            List<Bus> renamed,
            Function<Permutation, Object> effect) {
        int[] conductors = supply.conductors(bus).orElse(null);
        if (conductors == null || rule == MoveRule.FIXED) {
            return false;
        }
        Topology.Place place = circuit.topology().at(bus);
        String from = Conductors.format(Arrays.stream(phases).sorted().toArray());
        Set<Object> effects = new HashSet<>();
        List<Move> options = Arrays.stream(Permutation.values())
                .filter(permutation -> rule == MoveRule.ANY || permutation.keepsSequence())
                .filter(permutation -> Arrays.stream(phases)
                        .allMatch(phase -> place.isLive(phase) && place.isLive(permutation.target(phase - 1) + 1)))
                .filter(permutation -> effects.add(effect.apply(permutation)))
                .map(permutation -> new Move(
                        element,
                        bus,
                        from,
                        Reconnection.rename(from, permutation),
                        permutation,
                        !permutation.keepsSequence(),
                        renamed))
                .toList();
        if (options.size() < 2) {
            return false;
        }
        List<Integer> nodes = Arrays.stream(conductors)
                .mapToObj(conductor -> circuit.numbers().find(bus, conductor))
                .toList();
        List<Permutation> inSupplyPhases = options.stream()
                .map(move -> inSupplyPhases(move.permutation(), conductors))
                .toList();
        units.add(new Unit(
                element.getName(),
                holder.getOrDefault(bus, -1),
                nodes,
                inSupplyPhases,
                PhaseLoad.NONE,
                legsOf.getOrDefault(element, List.of()),
                circuit.primitiveOf().getOrDefault(element, -1)));
        moves.add(options);
        return true;
    }

    /** The same reconnection where a transposition has renamed the phases on the way from the source. */
    private static Permutation inSupplyPhases(Permutation local, int[] conductors) {
        Permutation naming = Arrays.stream(Permutation.values())
                .filter(each -> IntStream.range(0, 3)
                        .allMatch(phase -> conductors[phase] == 0 || each.target(phase) == conductors[phase] - 1))
                .findFirst()
                .orElseThrow();
        return Arrays.stream(Permutation.values())
                .filter(each -> each.then(naming) == naming.then(local))
                .findFirst()
                .orElseThrow();
    }

    List<Unit> units() {
        return Collections.unmodifiableList(units);
    }

    Move move(int unit, int option) {
        return moves.get(unit).get(option);
    }

    /** Loads first, then laterals from the innermost outwards. */
    List<Move> moves(Assignment assignment) {
        int[] moved = assignment.movedUnits();
        IntStream customers =
                Arrays.stream(moved).filter(unit -> units.get(unit).primitive() < 0);
        IntStream links = IntStream.range(0, moved.length)
                .map(i -> moved[moved.length - 1 - i])
                .filter(unit -> units.get(unit).primitive() >= 0);
        return IntStream.concat(customers, links)
                .mapToObj(unit -> move(unit, assignment.option(unit)))
                .toList();
    }

    PhaseLoad load(Assignment assignment) {
        Permutation[] whole = new Permutation[units.size()];
        PhaseLoad total = fixed;
        for (int i = 0; i < whole.length; i++) {
            Unit unit = units.get(i);
            Permutation own = unit.options().get(assignment.option(i));
            whole[i] = unit.parent() < 0 ? own : own.then(whole[unit.parent()]);
            total = total.plus(unit.load().permuted(whole[i]));
        }
        return total;
    }

    Network network(Assignment assignment) {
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
            if (unit.primitive() >= 0) {
                Primitive old = primitives.get(unit.primitive());
                primitives.set(
                        unit.primitive(),
                        new Primitive(
                                old.name(),
                                old.kind(),
                                Arrays.stream(old.nodes()).map(moved).toArray(),
                                old.admittance()));
            }
        }
        return network.with(primitives, legs);
    }
}
