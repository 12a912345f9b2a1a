package org.phasewright.io.opendss.classes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.model.Bus;
import org.phasewright.model.ConnectionKind;
import org.phasewright.model.LeggedShunt;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Legs;

/** Sorts the pairs of nodes that OpenDSS connects a load or bank across into wye and delta consumers. */
public final class LegGroups {
    /** @param legs the index of each leg, once for every time that it occurs */
    public record Group(ConnectionKind connection, int neutral, List<Integer> legs) {
        public void applyTo(LeggedShunt shunt, Bus bus, double legKv) {
            shunt.setBus(bus);
            shunt.setConnection(connection);
            shunt.setNeutralNode(neutral);
            shunt.setLegKv(legKv);
        }
    }

    private LegGroups() {}

    /** The rated voltage is line to line, except for one phase, where it is the voltage across the leg. */
    public static double legKv(DssObject object) {
        return object.number("kv") / (object.isDelta("conn") || object.count("phases") == 1 ? 1 : Math.sqrt(3));
    }

    public static int conductors(DssObject object) {
        return object.isDelta("conn") && object.count("phases") >= 3
                ? object.count("phases")
                : object.count("phases") + 1;
    }

    /** The other end of each leg: the next conductor in delta, the last in wye. */
    public static int[] farEnds(DssObject object, int[] nodes) {
        return IntStream.range(0, object.count("phases"))
                .map(i -> nodes[object.isDelta("conn") ? (i + 1) % nodes.length : nodes.length - 1])
                .toArray();
    }

    /** Whether each leg has a phase at one end at least, and another node at the other. */
    public static boolean touchPhases(int[] near, int[] far) {
        return IntStream.range(0, far.length)
                .allMatch(i -> near[i] != far[i] && (Conductors.isPhase(near[i]) || Conductors.isPhase(far[i])));
    }

    public static Collection<Group> of(int[] near, int[] far) {
        Map<Integer, Group> groups = new LinkedHashMap<>();
        for (int i = 0; i < far.length; i++) {
            int phase = Conductors.isPhase(near[i]) ? near[i] : far[i];
            int other = near[i] + far[i] - phase;
            if (phase == other) {
                throw new InvalidInputException(
                        "one of its legs has both ends on node " + phase + ". Check its phases and nodes.");
            }

            boolean delta = Conductors.isPhase(other);
            groups.computeIfAbsent(
                            delta ? -1 : other,
                            key -> new Group(
                                    delta ? ConnectionKind.DELTA : ConnectionKind.WYE,
                                    delta ? 0 : other,
                                    new ArrayList<>()))
                    .legs()
                    .add(delta ? Legs.deltaLeg(phase, other) : phase - 1);
        }
        return groups.values();
    }
}
