package org.phasewright.study.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.phasewright.model.Equipment;
import org.phasewright.model.Link;
import org.phasewright.model.Protection;
import org.phasewright.model.Transformer;
import org.phasewright.model.TrippingDevice;
import org.phasewright.solver.Node;
import org.phasewright.solver.Primitive;

/** Every current of a circuit for which the data state a limit, by primitive: first a link's own, then those of its protection. */
public final class Ratings {
    private final Circuit circuit;
    private final List<RatedCurrent> all = new ArrayList<>();
    private final int[] first;
    private final Map<Link, List<Protection>> devices;

    public Ratings(Circuit circuit) {
        this.circuit = circuit;
        devices = circuit.protection().stream().collect(Collectors.groupingBy(Protection::getLink));
        first = new int[circuit.equipment().size() + 1];
        for (int index = 0; index < circuit.equipment().size(); index++) {
            if (circuit.equipment().get(index) instanceof Link link) {
                add(link, index);
            }
            first[index + 1] = all.size();
        }
    }

    public List<RatedCurrent> all() {
        return all;
    }

    /** The position in {@link #all()} of a primitive's first. */
    public int first(int primitive) {
        return first[primitive];
    }

    public List<RatedCurrent> at(int primitive) {
        return all.subList(first[primitive], first[primitive + 1]);
    }

    public boolean isProtected(Equipment equipment) {
        return devices.containsKey(equipment);
    }

    private void add(Link link, int index) {
        Primitive primitive = circuit.network().primitives().get(index);
        OptionalDouble amps = Circuit.ratedAmps(link);
        if (amps.isPresent() && link instanceof Transformer transformer) {
            all.addAll(new WindingCurrents(transformer, index, primitive).all());
        } else if (amps.isPresent()) {
            addWires(link, index, primitive, amps.getAsDouble());
        }
        devices.getOrDefault(link, List.of()).forEach(device -> addDevice(device, index, primitive));
    }

    private void addWires(Link link, int index, Primitive primitive, double amps) {
        int wires = primitive.size() / 2;
        for (int wire = 0; wire < wires; wire++) {
            List<double[]> ends = List.of(sum(primitive, wire), sum(primitive, wires + wire));
            int named = primitive.node(wires + wire) == Node.GROUND ? wire : wires + wire;
            all.add(new RatedCurrent(RatedCurrent.Kind.OVERLOAD, link, index, wire, 0, amps, ends, new int[] {named}));
        }
    }

    private void addDevice(Protection device, int index, Primitive primitive) {
        int[] phases = circuit.measuredTerminals(device);
        BiConsumer<RatedCurrent.Kind, Double> onEachPhase = (kind, amps) -> Arrays.stream(phases)
                .forEach(terminal -> all.add(new RatedCurrent(
                        kind, device, index, terminal, 0, amps, List.of(sum(primitive, terminal)), new int[] {terminal
                        })));
        if (device.isSetAmps()) {
            onEachPhase.accept(RatedCurrent.Kind.OVERLOAD, device.getAmps());
        }
        if (device instanceof TrippingDevice tripping && tripping.isSetPhasePickupAmps()) {
            onEachPhase.accept(RatedCurrent.Kind.PHASE_TRIP, tripping.getPhasePickupAmps());
        }
        if (device instanceof TrippingDevice tripping && tripping.isSetGroundPickupAmps()) {
            all.add(new RatedCurrent(
                    RatedCurrent.Kind.GROUND_TRIP,
                    device,
                    index,
                    0,
                    0,
                    tripping.getGroundPickupAmps(),
                    List.of(sum(primitive, phases)),
                    new int[0]));
        }
    }

    private static double[] sum(Primitive primitive, int... terminals) {
        double[] weights = new double[primitive.size()];
        for (int terminal : terminals) {
            weights[terminal] = 1;
        }
        return weights;
    }
}
