package org.phasewright.io.opendss.internal;

import java.util.Collection;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.model.Customer;
import org.phasewright.model.Generator;
import org.phasewright.model.GeneratorKind;
import org.phasewright.model.Load;
import org.phasewright.model.Numbers;
import org.phasewright.model.Reactor;
import org.phasewright.model.VoltageModel;
import org.phasewright.model.internal.Conductors;
import org.phasewright.model.internal.Legs;
import org.phasewright.model.internal.Terminal;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.internal.Figures;

/** Builds loads, generators and PV systems. */
final class CustomerBuilder {
    private final Draft draft;
    private final ProfileBuilder profiles;

    CustomerBuilder(Draft draft) {
        this.draft = draft;
        profiles = new ProfileBuilder(draft);
    }

    void addAll() {
        draft.forEach("load", this::addLoad);
        draft.forEach("generator", this::addGenerator);
        draft.forEach("pvsystem", this::addPv);
        profiles.noteUnused();
    }

    private void addLoad(DssObject object) {
        Load load = Draft.FACTORY.createLoad();
        Complex kva = new Complex(object.number("kw"), object.number("kvar"));
        load.setScaled(!object.text("status").matches("[fe].*"));
        load.setLowPu(object.number("vlowpu"));
        switch ((int) object.number("model")) {
            case 1 -> load.setModel(VoltageModel.CONSTANT_POWER);
            case 2 -> load.setModel(VoltageModel.CONSTANT_IMPEDANCE);
            case 3 -> exponential(load, 0, 2);
            case 4 -> exponential(load, object.number("cvrwatts"), object.number("cvrvars"));
            case 5 -> load.setModel(VoltageModel.CONSTANT_CURRENT);
            case 8 -> {
                load.setModel(VoltageModel.ZIP);
                load.setZip(object.has("zipv") ? Numbers.of(object.numbers("zipv")) : Numbers.EMPTY);
            }
            default -> throw DssClass.unsupported("load model " + Figures.exact(object.number("model")));
        }
        if (!object.text("status").startsWith("f")) {
            load.setProfile(profiles.of(object, kva, load.isScaled() ? draft.feeder.getLoadScale() : 1));
        }
        draft.script.noteDefaults(object, "kv", "kw", "pf", "vminpu", "vmaxpu");
        Terminal terminal = add(load, object, kva);
        int star = terminal.conductors()[terminal.conductors().length - 1];
        if (object.number("rneut") >= 0 && !object.isDelta("conn") && star != Conductors.GROUND) {
            Reactor earthing = draft.add(Draft.FACTORY.createReactor(), object);
            Draft.connect(
                    earthing, new Terminal(terminal.bus(), new int[] {star}), new Terminal(terminal.bus(), new int[1]));
            earthing.setResistanceOhm(object.number("rneut"));
            earthing.setReactanceOhm(object.number("xneut"));
        }
    }

    private static void exponential(Load load, double active, double reactive) {
        load.setModel(VoltageModel.EXPONENTIAL);
        load.setActiveExponent(active);
        load.setReactiveExponent(reactive);
    }

    private void addGenerator(DssObject object) {
        if (object.number("dispvalue") != 0 && !object.flag("forceon") || object.flag("usefuel")) {
            throw DssClass.unsupported("dispatch by load level, price or fuel");
        }
        Generator generator = generator(object);
        boolean fixed = object.text("status").startsWith("f");
        Complex kva = new Complex(object.number("kw"), object.number("kvar"))
                .times(fixed ? 1 : draft.script.options.number("genmult"));
        generator.setProfile(fixed ? null : profiles.of(object, kva, 1));
        draft.script.noteDefaults(object, "kv", "kw", "pf");
        add(generator, object, kva);
    }

    private void addPv(DssObject object) {
        if (object.flag("limitcurrent")) {
            throw DssClass.unsupported("limitcurrent");
        }
        LoadClass.checkPowerFactor(object.number("pf"));
        Generator generator = generator(object);
        generator.setKind(GeneratorKind.PV);
        Inverter inverter = new Inverter(object);
        generator.setProfile(profiles.of(object, inverter));
        draft.script.noteDefaults(object, "kv", "pmpp", "kva");
        add(generator, object, inverter.output(1));
    }

    private static Generator generator(DssObject object) {
        double model = object.number("model");
        if (model != 1 && model != 2 || object.flag("balanced")) {
            throw DssClass.unsupported(object.flag("balanced") ? "balanced output" : "model " + Figures.exact(model));
        }
        Generator generator = Draft.FACTORY.createGenerator();
        generator.setModel(model == 1 ? VoltageModel.CONSTANT_POWER : VoltageModel.CONSTANT_IMPEDANCE);
        return generator;
    }

    /** The power is that of all phases together. */
    private Terminal add(Customer template, DssObject object, Complex kva) {
        int phases = object.count("phases");
        Terminal terminal = draft.terminal(object, "bus1", phases, LegGroups.conductors(object));
        template.setMinPu(object.number("vminpu"));
        if (object.number("vmaxpu") < DssWriter.NO_UPPER_LIMIT_PU) {
            template.setMaxPu(object.number("vmaxpu"));
        }
        Collection<LegGroups.Group> groups =
                LegGroups.of(terminal.conductors(), LegGroups.farEnds(object, terminal.conductors()));
        Complex share = new Complex(kva.re() / phases, kva.im() / phases);
        for (LegGroups.Group group : groups) {
            Customer customer = groups.size() == 1 ? template : EcoreUtil.copy(template);
            group.applyTo(customer, terminal.bus(), LegGroups.legKv(object));
            group.legs()
                    .forEach(leg ->
                            Legs.setKva(customer, leg, Legs.kva(customer, leg).plus(share)));
            draft.add(customer, object);
        }
        return terminal;
    }
}
