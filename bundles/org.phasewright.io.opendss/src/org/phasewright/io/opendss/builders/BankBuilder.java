package org.phasewright.io.opendss.builders;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.phasewright.common.text.NumberText;
import org.phasewright.io.opendss.classes.CurveClass;
import org.phasewright.io.opendss.classes.LegGroups;
import org.phasewright.io.opendss.classes.Matrices;
import org.phasewright.io.opendss.script.DssClass;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.model.Bank;
import org.phasewright.model.Capacitor;
import org.phasewright.model.ConductorType;
import org.phasewright.model.LengthUnit;
import org.phasewright.model.Line;
import org.phasewright.model.Numbers;
import org.phasewright.model.Reactor;
import org.phasewright.model.electrical.Curve;
import org.phasewright.model.electrical.Sequences;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Terminal;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.ComplexMatrix;

/** Builds capacitors and reactors. Either is in series if its second bus is another. */
record BankBuilder(Draft draft) {
    private List<Terminal> ends(DssObject object) {
        int phases = object.count("phases");
        if (object.isDelta("conn")) {
            Terminal near = draft.terminal(object, "bus1", phases, LegGroups.conductors(object));
            return List.of(
                    new Terminal(near.bus(), Arrays.copyOf(near.conductors(), phases)),
                    new Terminal(near.bus(), LegGroups.farEnds(object, near.conductors())));
        }
        Terminal near = draft.end(object, 1, phases);
        return List.of(
                near, object.has("bus2") ? draft.end(object, 2, phases) : new Terminal(near.bus(), new int[phases]));
    }

    /** The legs of a bank of one kind at one bus. Empty if the element has to be held as a branch. */
    private static Optional<LegGroups.Group> asShunt(List<Terminal> ends) {
        int[] near = ends.get(0).conductors();
        int[] far = ends.get(1).conductors();
        if (ends.get(0).bus() != ends.get(1).bus() || !LegGroups.touchPhases(near, far)) {
            return Optional.empty();
        }
        Collection<LegGroups.Group> groups = LegGroups.of(near, far);
        return groups.stream()
                .filter(group -> groups.size() == 1
                        && Set.copyOf(group.legs()).size() == group.legs().size())
                .findFirst();
    }

    void addCapacitor(DssObject object) {
        List<Terminal> ends = ends(object);
        int steps = object.count("numsteps");
        int stepsOn = (int) Math.min(steps, object.number("stepsOn", steps));
        double ratio = draft.frequencyRatio(object);
        double kvarOhms = Math.pow(LegGroups.legKv(object), 2) * 1000 * object.count("phases");
        double stepKvar = object.has("stepMicrofarad")
                ? kvarOhms * 2 * Math.PI * draft.feeder.getFrequencyHz() * object.number("stepMicrofarad") / 1e6
                : object.number("stepKvar", 1200) * ratio;
        Complex filter = filter(object, kvarOhms / stepKvar * ratio);
        draft.noteDefaults(object, "kv");
        if (!object.has("stepKvar") && !object.has("stepMicrofarad")) {
            draft.warn(object, "it has no rating; OpenDSS's default of 1200 kvar is used.");
        }
        if (object.flag("busSeries") && ends.get(0).bus() == ends.get(1).bus() && filter.re() > 0) {
            draft.warn(
                    object,
                    "it is a shunt, so the loss in its filter does not count here. OpenDSS counts it, since bus2 names another bus or comes first.");
        }
        Optional<LegGroups.Group> group = asShunt(ends);
        if (stepKvar == 0) {
            draft.remarks.skip("capacitor of 0 kvar");
        } else if (group.isEmpty()) {
            Reactor series = addBranch(
                    object,
                    ends,
                    new Complex(filter.re(), filter.im() * ratio - kvarOhms / stepKvar)
                            .times(1.0 / Math.max(1, stepsOn)));
            series.setInService(series.isInService() && stepsOn > 0);
        } else {
            Capacitor capacitor =
                    addShunt(Draft.FACTORY.createCapacitor(), object, ends, group.get(), stepKvar * steps);
            capacitor.setSteps(steps);
            if (steps > 1 && object.isDelta("conn")) {
                draft.warn(
                        object,
                        "its steps are equal. In delta, OpenDSS 0.14.5 counts the second step twice, the third three times, and so on. Define a capacitor for each step.");
            }
            capacitor.setStepsOn(stepsOn);
            capacitor.setSeriesROhm(filter.re());
            capacitor.setSeriesXOhm(filter.im() * ratio);
        }
    }

    /** The reactor in series with each step, at the capacitor's own base frequency. */
    private static Complex filter(DssObject object, double capacitorOhm) {
        double order = object.number("tunedTo", 0);
        double reactance =
                order != 0 ? capacitorOhm / (order * order) : object.has("tunedTo") ? 0 : object.number("stepX", 0);
        double resistance = object.number("stepR", 0);
        Complex filter = new Complex(resistance == 0 && order != 0 ? reactance / 1000 : resistance, reactance);
        if (!filter.isZero() && object.isDelta("conn")) {
            throw DssClass.unsupported("a filter in delta");
        }
        return filter;
    }

    private <T extends Bank> T addShunt(
            T bank, DssObject object, List<Terminal> ends, LegGroups.Group group, double kvar) {
        group.applyTo(bank, ends.get(0).bus(), LegGroups.legKv(object));
        bank.setPhases(
                Conductors.format(group.legs().stream().mapToInt(leg -> leg + 1).toArray()));
        bank.setKvar(kvar);
        return draft.add(bank, object);
    }

    private Reactor addBranch(DssObject object, List<Terminal> ends, Complex ohms) {
        Reactor reactor = Draft.FACTORY.createReactor();
        Draft.connect(reactor, ends.get(0), ends.get(1));
        reactor.setResistanceOhm(ohms.re());
        reactor.setReactanceOhm(ohms.im());
        if (object.number("normamps", 0) > 0) {
            reactor.setAmps(object.number("normamps"));
        }
        return draft.add(reactor, object);
    }

    void addReactor(DssObject object) {
        List<Terminal> ends = ends(object);
        if (ends.stream()
                .flatMapToInt(end -> Arrays.stream(end.conductors()))
                .allMatch(node -> node == Conductors.GROUND)) {
            draft.warn(
                    object,
                    "both of its ends are on ground, so it does nothing and was left out. Check bus1 and bus2.");
            return;
        }
        if (object.text("given").matches(".matrix|z1")) {
            addCoupled(object, ends);
            return;
        }
        boolean rated = !object.text("given").equals("x");
        double kvarOhms = Math.pow(LegGroups.legKv(object), 2) * 1000 * object.count("phases");
        double hertz = draft.feeder.getFrequencyHz();
        Complex ohms = new Complex(
                object.number("r") * Curve.at(CurveClass.points(object.reference("rcurve")), hertz),
                (rated ? kvarOhms / object.number("kvar") : object.number("x"))
                        * draft.frequencyRatio(object)
                        * Curve.at(CurveClass.points(object.reference("lcurve")), hertz));
        ohms = object.number("rp") == 0
                ? ohms
                : ohms.inverse().plus(new Complex(1 / object.number("rp"), 0)).inverse();
        if (!object.has("given")) {
            draft.noteDefaults(object, "kvar", "kv");
        }
        Optional<LegGroups.Group> group = asShunt(ends);
        if (object.flag("busSeries")
                && !object.isDelta("conn")
                && ends.get(0).bus() == ends.get(1).bus()) {
            // OpenDSS counts the loss of one that names another bus, as it is counted here for a line.
            Line line = addLine(object, ends);
            line.setResistanceOhm(ohms.re());
            line.setReactanceOhm(ohms.im());
        } else if (group.isEmpty() || !rated && !object.isDelta("conn") || ohms.im() <= 0) {
            addBranch(object, ends, ohms);
        } else {
            Complex kva = ohms.inverse().conjugate().times(kvarOhms);
            addShunt(Draft.FACTORY.createShuntReactor(), object, ends, group.get(), NumberText.tidy(kva.im()))
                    .setLossKw(NumberText.tidy(kva.re()));
        }
    }

    /** A reactor with coupling between its phases is held as a kilometre of line. */
    private void addCoupled(DssObject object, List<Terminal> ends) {
        int phases = object.count("phases");
        boolean bySequence = object.text("given").equals("z1");
        if (object.flag("parallel") && !bySequence || bySequence && phases != 3) {
            throw DssClass.unsupported("a reactor of parallel matrices, or z1 on other than three phases,");
        }
        if (!object.flag("busSeries")) {
            draft.warn(
                    object,
                    "it is held as a line, so its loss counts towards the feeder's. OpenDSS leaves out the loss of shunts.");
        }
        double[] resistance = object.has("rmatrix") ? object.numbers("rmatrix") : new double[phases * phases];
        double[] reactance = object.has("xmatrix") ? object.numbers("xmatrix") : new double[phases * phases];
        if (bySequence) {
            ComplexMatrix ohms = Sequences.matrix(
                    phases,
                    object.complex("z1"),
                    object.complex(object.has("z2") ? "z2" : "z1"),
                    object.complex(object.has("z0") ? "z0" : "z1"));
            resistance = Matrices.part(ohms, Complex::re);
            reactance = Matrices.part(ohms, Complex::im);
        }
        ConductorType type = Draft.FACTORY.createConductorType();
        type.setResistanceOhm(Numbers.of(resistance));
        type.setReactanceOhm(Numbers.of(Arrays.stream(reactance)
                .map(x -> x * draft.frequencyRatio(object))
                .toArray()));
        Line line = addLine(object, ends);
        line.setConductorType(draft.add(type, object.name(), object.origin()));
        line.setLength(1);
        line.setLengthUnit(LengthUnit.KM);
    }

    private Line addLine(DssObject object, List<Terminal> ends) {
        Line line = draft.add(Draft.FACTORY.createLine(), object);
        Draft.connect(line, ends.get(0), ends.get(1));
        return line;
    }
}
