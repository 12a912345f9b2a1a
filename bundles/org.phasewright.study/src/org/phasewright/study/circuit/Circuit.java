package org.phasewright.study.circuit;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.phasewright.model.Branch;
import org.phasewright.model.ConductorType;
import org.phasewright.model.Customer;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.Line;
import org.phasewright.model.Link;
import org.phasewright.model.Numbers;
import org.phasewright.model.Protection;
import org.phasewright.model.Transformer;
import org.phasewright.model.Winding;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Legs;
import org.phasewright.model.topology.Topology;
import org.phasewright.solver.Network;
import org.phasewright.solver.Node;
import org.phasewright.solver.Primitive;

/**
 * A valid feeder as a network, with the way back from the network's indices to the feeder's elements.
 *
 * @param equipment the owner of each primitive; null for the ties that hold unfed conductors at ground
 * @param customers the owner of each leg
 * @param legShares each leg's part of its owner's power
 */
public record Circuit(
        Feeder feeder,
        Topology topology,
        NodeNumbers numbers,
        Network network,
        List<Equipment> equipment,
        List<Customer> customers,
        Numbers legShares,
        Map<Equipment, Integer> primitiveOf) {
    public static Circuit of(Feeder feeder) {
        return of(feeder, new Topology(feeder));
    }

    public static Circuit of(Feeder feeder, Topology topology) {
        return new CircuitBuilder(feeder, topology).build();
    }

    /** The terminals of a link's primitive that belong to one end or winding: the first, and how many are phases. */
    public static int[] terminalRange(Link link, int end) {
        int count = link instanceof Transformer transformer
                ? transformer.getPhaseCount()
                : Conductors.parse(((Branch) link).getPhases()).length;
        return new int[] {end * (link instanceof Transformer ? count + 1 : count), count};
    }

    /** The current in any one conductor that counts as full load: of a transformer, at its first winding. */
    public static OptionalDouble ratedAmps(Link link) {
        if (link instanceof Transformer transformer) {
            Winding first = transformer.getWindings().get(0);
            double kva = transformer.isSetNormalKva() ? transformer.getNormalKva() : first.getKva();
            return kva == 0
                    ? OptionalDouble.empty()
                    : OptionalDouble.of(kva
                            * 1000
                            / transformer.getPhaseCount()
                            / Legs.coilVolts(first)
                            * (Legs.isDelta(first) ? Math.sqrt(3) : 1));
        }
        Branch branch = (Branch) link;
        if (branch.isSetAmps()) {
            return OptionalDouble.of(branch.getAmps());
        }
        ConductorType type = branch instanceof Line line ? line.getConductorType() : null;
        return type != null && type.isSetAmps() ? OptionalDouble.of(type.getAmps()) : OptionalDouble.empty();
    }

    /** Whether the node is a fed phase of one of the feeder's buses: those are the ones that limits apply to. */
    public boolean isLivePhase(int node) {
        Node at = network.nodes().get(node);
        return at.bus() < feeder.getBuses().size()
                && Conductors.isPhase(at.conductor())
                && topology.at(feeder.getBuses().get(at.bus())).isLive(at.conductor());
    }

    /** The fuses, reclosers and relays that are in service on a link that conducts. */
    public List<Protection> protection() {
        return Elements.all(feeder, Protection.class).stream()
                .filter(device -> device.isInService() && primitiveOf.containsKey(device.getLink()))
                .toList();
    }

    /** The terminals of its link's primitive that a device measures: the phases at its end. */
    public int[] measuredTerminals(Protection device) {
        Link link = device.getLink();
        Primitive primitive = network.primitives().get(primitiveOf.get(link));
        int width = primitive.size() / topology.terminals(link).size();
        return IntStream.range((device.getEnd() - 1) * width, device.getEnd() * width)
                .filter(terminal -> Conductors.isPhase(network.conductorOf(primitive.node(terminal))))
                .toArray();
    }
}
