package org.phasewright.io.opendss.builders;

import java.util.Arrays;
import org.phasewright.common.text.NumberText;
import org.phasewright.io.opendss.classes.BusText;
import org.phasewright.io.opendss.script.DssClass;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.model.Source;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Terminal;
import org.phasewright.numerics.Complex;

/** Builds sources. */
record SourceBuilder(Draft draft, ProfileBuilder profiles) {
    /** The impedance of model=ideal, in per unit of the source's base MVA. */
    private static final Complex IDEAL_PU = new Complex(1e-6, 1e-3);

    void add(DssObject object) {
        int phases = object.count("phases");
        refuseUnsupported(object, phases);
        Terminal terminal = draft.terminal(object, "bus1", phases, phases);
        int[] nodes = terminal.conductors();
        boolean reversed = phases == 3 && object.text("sequence").startsWith("n");
        Source source = Draft.FACTORY.createSource();
        source.setBus(terminal.bus());
        source.setPhases(reversed ? Conductors.format(nodes[0], nodes[2], nodes[1]) : Conductors.format(nodes));
        source.setNeutralNode(starPoint(object, terminal));
        source.setKv(object.number("basekv") * (phases == 1 ? Math.sqrt(3) : 1));
        source.setPu(object.number("pu"));
        source.setAngleDeg(object.number("angle"));
        // With two conductors swapped, the positive and negative sequences change places.
        Complex positive = ohms(object, reversed ? '2' : '1');
        Complex negative = ohms(object, reversed ? '1' : '2');
        source.setR1Ohm(positive.re());
        source.setX1Ohm(positive.im());
        source.setR0Ohm(ohms(object, '0').re());
        source.setX0Ohm(ohms(object, '0').im());
        if (!negative.equals(positive)) {
            if (draft.frequencyRatio(object) != 1) {
                throw DssClass.unsupported("a z2 of its own at another base frequency");
            }
            source.setR2Ohm(negative.re());
            source.setX2Ohm(negative.im());
        }
        source.setProfile(profiles.ofSource(object, source.getKv() / Math.sqrt(3)));
        draft.add(source, object);
        draft.noteDefaults(object, "basekv");
        if (!object.has("given") && !object.text("model").startsWith("i")) {
            draft.noteDefaults(object, "mvasc3", "mvasc1");
        }
        if (object.number("frequency", object.number("createdFor")) != draft.feeder.getFrequencyHz()) {
            draft.warn(
                    object,
                    "it supplies the circuit's frequency here. In OpenDSS it keeps the one from before, and gives no voltage on a first run. Put Set DefaultBaseFrequency before the circuit.");
        }
    }

    private int starPoint(DssObject object, Terminal near) {
        int[] far = object.has("bus2")
                ? BusText.nodes(object, "bus2", near.conductors().length, near.conductors().length)
                : new int[1];
        if (Arrays.stream(far).distinct().count() > 1
                || far[0] != Conductors.GROUND
                        && (Conductors.isPhase(far[0]) || draft.find(object.text("bus2")) != near.bus())) {
            throw DssClass.unsupported("a source in delta, or between two buses,");
        }
        return far[0];
    }

    private void refuseUnsupported(DssObject object, int phases) {
        if (phases != 1 && phases != 3) {
            throw DssClass.unsupported("a source of " + phases + " phases");
        }
        if (phases > 1 && object.text("sequence").startsWith("z")) {
            throw DssClass.unsupported("a source of zero sequence");
        }

        if (object.number("frequency", draft.feeder.getFrequencyHz()) != draft.feeder.getFrequencyHz()) {
            throw new InvalidInputException("its frequency is not the circuit's. Put Set DefaultBaseFrequency="
                    + NumberText.exact(object.number("frequency")) + " before the circuit.");
        }
        if (!Double.isFinite(object.number("r0") + object.number("r1"))) {
            throw new InvalidInputException(
                    "no impedance gives these short-circuit values. Check basekv, mvasc3 and mvasc1.");
        }
    }

    private Complex ohms(DssObject object, char sequence) {
        if (object.text("model").startsWith("i") && draft.frequencyRatio(object) <= 1) {
            return (object.has("puzideal") ? object.complex("puzideal") : IDEAL_PU)
                    .times(Math.pow(object.number("basekv"), 2) / object.number("basemva"));
        }
        char used = object.count("phases") == 1 && object.text("given").equals("ohms") ? '1' : sequence;
        return new Complex(object.number("r" + used), object.number("x" + used) * draft.frequencyRatio(object));
    }
}
