package org.phasewright.io.opendss.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.phasewright.model.Bank;
import org.phasewright.model.Capacitor;
import org.phasewright.model.CapacitorControl;
import org.phasewright.model.ConductorType;
import org.phasewright.model.Element;
import org.phasewright.model.LengthUnit;
import org.phasewright.model.Line;
import org.phasewright.model.Link;
import org.phasewright.model.Numbers;
import org.phasewright.model.Reactor;
import org.phasewright.model.internal.Conductors;
import org.phasewright.model.internal.Terminal;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.internal.Figures;

/** Builds capacitors with their controls, and reactors. Either is in series if its second bus is another. */
final class BankBuilder {
    private final Draft draft;

    BankBuilder(Draft draft) {
        this.draft = draft;
    }

    private List<Terminal> ends(DssObject object) {
        int phases = object.count("phases");
        boolean delta = object.isDelta("conn");
        Terminal near = draft.terminal(object, "bus1", phases, delta ? LegGroups.conductors(object) : phases);
        if (delta) {
            return List.of(near, new Terminal(near.bus(), LegGroups.farEnds(object, near.conductors())));
        }
        return List.of(
                near,
                object.has("bus2")
                        ? draft.terminal(object, "bus2", phases, phases)
                        : new Terminal(near.bus(), new int[phases]));
    }

    void addCapacitor(DssObject object) {
        List<Terminal> ends = ends(object);
        int steps = object.count("numsteps");
        double[] states = object.numbers("states");
        int stepsOn = (int) IntStream.range(0, steps)
                .filter(i -> states == null || i >= states.length || states[i] != 0)
                .count();
        double legKv = LegGroups.legKv(object);
        double stepKvar = object.has("stepMicrofarad")
                ? object.count("phases")
                        * 2
                        * Math.PI
                        * draft.feeder.getFrequencyHz()
                        * object.number("stepMicrofarad")
                        * legKv
                        * legKv
                        / 1000
                : object.number("stepKvar", 1200);
        draft.script.noteDefaults(object, "kv");
        if (!object.has("stepKvar") && !object.has("stepMicrofarad")) {
            draft.script.warning(object + " has no rating; OpenDSS's default of 1200 kvar is used.");
        }
        if (ends.get(0).bus() != ends.get(1).bus()) {
            addSeries(
                            object,
                            ends,
                            new Complex(
                                    0,
                                    -legKv * legKv * 1000 * object.count("phases") / (stepKvar * Math.max(1, stepsOn))))
                    .setInService(object.isEnabled() && stepsOn > 0);
        } else if (stepKvar == 0) {
            draft.script.skip("capacitor of 0 kvar");
        } else {
            Capacitor capacitor = addShunt(Draft.FACTORY.createCapacitor(), object, ends, stepKvar * steps);
            capacitor.setSteps(steps);
            capacitor.setStepsOn(stepsOn);
        }
    }

    private <T extends Bank> T addShunt(T bank, DssObject object, List<Terminal> ends, double kvar) {
        Collection<LegGroups.Group> groups =
                LegGroups.of(ends.get(0).conductors(), ends.get(1).conductors());
        LegGroups.Group group = groups.iterator().next();
        if (groups.size() > 1 || Set.copyOf(group.legs()).size() < group.legs().size()) {
            throw DssClass.unsupported("a bank with legs of different kinds, or two on the same nodes,");
        }
        group.applyTo(bank, ends.get(0).bus(), LegGroups.legKv(object));
        bank.setPhases(
                Conductors.format(group.legs().stream().mapToInt(leg -> leg + 1).toArray()));
        bank.setKvar(kvar);
        return draft.add(bank, object);
    }

    private Reactor addSeries(DssObject object, List<Terminal> ends, Complex ohms) {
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
        int phases = object.count("phases");
        if (object.text("given").matches(".matrix|z1")) {
            addCoupled(object, ends);
            return;
        }
        double legKv = LegGroups.legKv(object);
        double[] pair = object.has("z") ? pair(object, "z") : new double[] {0, 0};
        double reactance = switch (object.text("given")) {
            case "x" -> object.number("x");
            case "z" -> pair[1];
            case "lmh" -> object.number("lmh") * 2 * Math.PI * draft.feeder.getFrequencyHz() / 1000;
            default -> legKv * legKv * 1000 * phases / object.number("kvar");
        };
        Complex ohms = new Complex(object.number("r", pair[0]), reactance);
        ohms = object.number("rp") == 0
                ? ohms
                : ohms.inverse().plus(new Complex(1 / object.number("rp"), 0)).inverse();
        if (!object.has("given")) {
            draft.script.noteDefaults(object, "kvar", "kv");
        }
        boolean onPhases = Conductors.phases(ends.get(0).conductors()).length >= phases;
        if (ends.get(0).bus() != ends.get(1).bus()
                || !onPhases
                || !object.text("given").matches("kvar|") && !object.isDelta("conn")
                || ohms.im() <= 0) {
            addSeries(
                    object,
                    List.of(
                            new Terminal(
                                    ends.get(0).bus(), Arrays.copyOf(ends.get(0).conductors(), phases)),
                            ends.get(1)),
                    ohms);
        } else {
            Complex kva = ohms.inverse().conjugate().times(legKv * legKv * 1000 * phases);
            addShunt(Draft.FACTORY.createShuntReactor(), object, ends, Figures.tidy(kva.im()))
                    .setLossKw(Figures.tidy(kva.re()));
        }
    }

    private static double[] pair(DssObject object, String key) {
        if (object.numbers(key).length != 2) {
            throw new IllegalArgumentException(key + " needs two numbers, as in [R, X].");
        }
        return object.numbers(key);
    }

    /** A reactor with coupling between its phases is held as a kilometre of line. */
    private void addCoupled(DssObject object, List<Terminal> ends) {
        int phases = object.count("phases");
        if (ends.get(0).bus() == ends.get(1).bus() || object.flag("parallel")) {
            throw DssClass.unsupported("a shunt or parallel reactor with coupling");
        }
        ConductorType type = Draft.FACTORY.createConductorType();
        if (object.text("given").equals("z1")) {
            double[] zero = pair(object, object.has("z0") && phases > 1 ? "z0" : "z1");
            type.setResistanceOhm(Numbers.of(Matrices.ofSequence(phases, pair(object, "z1")[0], zero[0])));
            type.setReactanceOhm(Numbers.of(Matrices.ofSequence(phases, pair(object, "z1")[1], zero[1])));
        } else {
            type.setResistanceOhm(
                    Numbers.of(object.has("rmatrix") ? object.numbers("rmatrix") : new double[phases * phases]));
            type.setReactanceOhm(
                    Numbers.of(object.has("xmatrix") ? object.numbers("xmatrix") : new double[phases * phases]));
        }
        Line line = draft.add(Draft.FACTORY.createLine(), object);
        Draft.connect(line, ends.get(0), ends.get(1));
        line.setConductorType(draft.add(type, object.name(), object.origin()));
        line.setLength(1);
        line.setLengthUnit(LengthUnit.KM);
    }

    void addControl(DssObject control) {
        if (!control.isEnabled()) {
            draft.script.skip("disabled capcontrol");
            return;
        }
        if (!(draft.of(control.reference("capacitor")) instanceof Capacitor capacitor)) {
            throw new IllegalArgumentException("it needs a shunt capacitor to switch.");
        }
        if (capacitor.getControl() != CapacitorControl.NONE) {
            throw DssClass.unsupported("a second control of one capacitor");
        }
        int kind = control.has("type")
                ? Token.match(control.text("type"), List.of("", "voltage", "kvar", "current", "pf", "time"))
                : CapacitorControl.CURRENT_VALUE;
        if (kind <= 0) {
            throw DssClass.unsupported("the control type " + control.text("type"));
        }
        Element monitored =
                control.has("element") ? draft.of(draft.script.require(control.text("element"))) : capacitor;
        if (monitored instanceof Link link) {
            capacitor.setMonitored(link);
        } else if (monitored != capacitor) {
            throw DssClass.unsupported("monitoring anything but a line, reactor, transformer or the capacitor itself");
        }
        capacitor.setControl(CapacitorControl.get(kind));
        boolean byFactor = kind == CapacitorControl.POWER_FACTOR_VALUE;
        capacitor.setTerminal(control.count("terminal"));
        capacitor.setOnSetting(byFactor ? control.number("onsetting", 0.95) : control.number("onsetting"));
        capacitor.setOffSetting(byFactor ? control.number("offsetting", -0.95) : control.number("offsetting"));
        capacitor.setPtRatio(control.number("ptratio"));
        capacitor.setCtRatio(control.number("ctratio"));
        capacitor.setPick(Draft.pick(control.text("ptphase")));
        capacitor.setCurrentPick(Draft.pick(control.text("ctphase")));
        capacitor.setOnDelaySeconds(control.number("delay"));
        capacitor.setOffDelaySeconds(control.number("delayoff"));
        if (control.flag("voltoverride") && kind != CapacitorControl.VOLTAGE_VALUE) {
            capacitor.setOverrideMinVolts(control.number("vmin"));
            capacitor.setOverrideMaxVolts(control.number("vmax"));
        }
        draft.script.noteDefaults(control, "onsetting", "offsetting");
    }
}
