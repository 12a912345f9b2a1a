package org.phasewright.study.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasewright.model.Bank;
import org.phasewright.model.Branch;
import org.phasewright.model.Bus;
import org.phasewright.model.ConnectionKind;
import org.phasewright.model.Customer;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.InverterControl;
import org.phasewright.model.Line;
import org.phasewright.model.Transformer;
import org.phasewright.model.electrical.LineCatalogue;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Legs;
import org.phasewright.model.topology.Terminal;
import org.phasewright.numerics.Complex;
import org.phasewright.solver.Permutation;

/** Makes moves in a feeder. */
public final class Reconnection {
    private final Map<String, Element> byId;
    private final Map<Bus, List<Equipment>> atBus = new HashMap<>();
    private final LineCatalogue catalogue;
    private final List<InverterControl> inverterControls;

    private Reconnection(Feeder feeder) {
        catalogue = new LineCatalogue(feeder);
        inverterControls = feeder.getInverterControls();
        byId = Elements.byId(feeder);
        for (Equipment equipment : Elements.all(feeder, Equipment.class)) {
            Terminal.of(equipment).stream()
                    .map(Terminal::bus)
                    .distinct()
                    .forEach(bus ->
                            atBus.computeIfAbsent(bus, key -> new ArrayList<>()).add(equipment));
        }
    }

    /** @param feeder the one that was studied, or any copy of it with the same identifiers */
    public static void apply(List<Move> moves, Feeder feeder) {
        Reconnection reconnection = new Reconnection(feeder);
        moves.forEach(reconnection::make);
    }

    private void make(Move move) {
        Set<Bus> renamed = move.part().renamed().stream()
                .map(bus -> (Bus) byId.get(bus.getId()))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Equipment> moved = move.part().elements().stream()
                .map(each -> (Equipment) byId.get(each.getId()))
                .toList();
        Bus tap = (Bus) byId.get(move.bus().getId());
        moved.forEach(each -> permute(each, bus -> bus == tap || renamed.contains(bus), move.permutation()));
        renamed.stream()
                .flatMap(bus -> atBus.get(bus).stream())
                .distinct()
                .filter(equipment -> !moved.contains(equipment))
                .forEach(equipment -> permute(equipment, renamed::contains, move.permutation()));
        inverterControls.stream()
                .flatMap(control -> control.getProbes().stream())
                .filter(probe -> renamed.contains(probe.getBus()))
                .forEach(probe -> probe.setPhases(rename(probe.getPhases(), move.permutation())));
    }

    private void permute(Equipment equipment, Predicate<Bus> where, Permutation permutation) {
        if (equipment instanceof Branch branch) {
            permute(branch, where, permutation);
        } else if (equipment instanceof Transformer transformer) {
            transformer.getWindings().stream()
                    .filter(winding -> where.test(winding.getBus()))
                    .forEach(winding -> winding.setPhases(rename(winding.getPhases(), permutation)));
        } else if (equipment instanceof Customer customer) {
            List<Complex> kva = permuted(customer, permutation);
            IntStream.range(0, 3).forEach(leg -> Legs.setKva(customer, leg, kva.get(leg)));
        } else if (equipment instanceof Bank bank) {
            bank.setPhases(rename(Legs.of(bank), bank.getConnection(), permutation));
        }
    }

    private void permute(Branch branch, Predicate<Bus> where, Permutation permutation) {
        List<Terminal> ends = Terminal.of(branch);
        List<String> phases = ends.stream()
                .map(end -> rename(
                        Conductors.format(end.conductors()), where.test(end.bus()) ? permutation : Permutation.ABC))
                .toList();
        // The wires stay the same ones, whatever phase they now carry.
        if (branch instanceof Line line && catalogue.rowsChosenByPhase(line) != null) {
            line.setWires(catalogue.rowsChosenByPhase(line));
        }
        branch.setPhases(phases.get(0));
        branch.setToPhases(phases.get(1).equals(phases.get(0)) ? null : phases.get(1));
    }

    /** The power of legs a, b and c after a move. */
    static List<Complex> permuted(Customer customer, Permutation permutation) {
        Complex[] kva = new Complex[3];
        IntStream.range(0, 3)
                .forEach(leg -> kva[target(customer.getConnection(), leg, permutation)] = Legs.kva(customer, leg));
        return List.of(kva);
    }

    private static String rename(List<Legs.Span> legs, ConnectionKind connection, Permutation permutation) {
        return Conductors.format(legs.stream()
                .mapToInt(leg -> target(connection, leg.index(), permutation) + 1)
                .toArray());
    }

    private static int target(ConnectionKind connection, int leg, Permutation permutation) {
        return connection == ConnectionKind.WYE
                ? permutation.target(leg)
                : Legs.deltaLeg(permutation.target(leg) + 1, permutation.target((leg + 1) % 3) + 1);
    }

    public static String rename(String conductors, Permutation permutation) {
        return Conductors.format(Arrays.stream(Conductors.parse(conductors))
                .map(node -> Conductors.isPhase(node) ? permutation.target(node - 1) + 1 : node)
                .toArray());
    }
}
