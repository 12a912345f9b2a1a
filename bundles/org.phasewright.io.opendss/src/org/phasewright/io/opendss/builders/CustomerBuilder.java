package org.phasewright.io.opendss.builders;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.common.text.NumberText;
import org.phasewright.io.opendss.classes.GenerationClass;
import org.phasewright.io.opendss.classes.LegGroups;
import org.phasewright.io.opendss.internal.DssWriter;
import org.phasewright.io.opendss.script.DssClass;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.model.Bus;
import org.phasewright.model.Customer;
import org.phasewright.model.Generator;
import org.phasewright.model.Inverter;
import org.phasewright.model.Load;
import org.phasewright.model.MoveRule;
import org.phasewright.model.Numbers;
import org.phasewright.model.Reactor;
import org.phasewright.model.VoltageModel;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Legs;
import org.phasewright.model.topology.Terminal;
import org.phasewright.numerics.Complex;
import org.phasewright.study.circuit.Responses;

/** Builds loads and generators, and connects whatever else is made of legs with a power. */
record CustomerBuilder(Draft draft, ProfileBuilder profiles) {

    /** An element is connected where it has power, so one that gets all of it from elsewhere is given this. */
    private static final double TOKEN_KVA = 1e-9;

    void addLoad(DssObject object) {
        Load load = Draft.FACTORY.createLoad();
        load.setScaled(
                !object.text("status").startsWith("f") && !object.text("status").startsWith("e"));
        load.setCustomers((int) Math.max(0, object.number("numcust")));
        load.setLowPu(object.number("vlowpu"));
        switch ((int) object.number("model")) {
            case 1 -> load.setModel(VoltageModel.CONSTANT_POWER);
            case 2 -> load.setModel(VoltageModel.CONSTANT_IMPEDANCE);
            case 3 -> exponential(load, 0, 2);
            case 4 -> exponential(load, object.number("cvrwatts"), object.number("cvrvars"));
            case 5 -> load.setModel(VoltageModel.CONSTANT_CURRENT);
            case 6 -> load.setModel(VoltageModel.FIXED_VARS);
            case 7 -> load.setModel(VoltageModel.FIXED_REACTANCE);
            case 8 -> {
                load.setModel(VoltageModel.ZIP);
                load.setZip(object.has("zipv") ? Numbers.of(object.numbers("zipv")) : Numbers.EMPTY);
            }
            default -> throw DssClass.unsupported("load model " + NumberText.exact(object.number("model")));
        }
        if (object.has("cvrcurve") && object.number("model") == 4) {
            draft.warn(
                    object,
                    "its cvrcurve is left out, so its exponents stay as stated. In OpenDSS they follow that curve in a time series.");
        }
        if (!object.text("status").startsWith("f")) {
            load.setProfile(profiles.ofLoad(object, load.isScaled()));
        }
        draft.noteDefaults(object, "kv", "kw", "pf", "vminpu", "vmaxpu");
        Terminal terminal = add(load, object, new Complex(object.number("kw"), object.number("kvar")));
        int star = terminal.conductors()[terminal.conductors().length - 1];
        if (object.number("rneut") >= 0 && !object.isDelta("conn") && star != Conductors.GROUND) {
            Reactor earthing = draft.add(Draft.FACTORY.createReactor(), object);
            Draft.connect(
                    earthing, new Terminal(terminal.bus(), new int[] {star}), new Terminal(terminal.bus(), new int[1]));
            earthing.setResistanceOhm(object.number("rneut"));
            earthing.setReactanceOhm(object.number("xneut"));
            if (object.number("rneut") != 0 || object.number("xneut") != 0) {
                draft.warn(
                        object,
                        "its star point is earthed through rneut and xneut. In OpenDSS 0.14.5 they carry no current in the end. Use a reactor from that node to ground.");
            }
        }
    }

    private static void exponential(Load load, double active, double reactive) {
        load.setModel(VoltageModel.EXPONENTIAL);
        load.setActiveExponent(active);
        load.setReactiveExponent(reactive);
    }

    void addGenerator(DssObject object) {
        if (object.number("dispvalue") > 0 && object.text("dispmode").matches("[lp].*") && !object.flag("forceon")
                || object.flag("usefuel")) {
            throw DssClass.unsupported("dispatch by load level, price or fuel");
        }
        Generator generator = Draft.FACTORY.createGenerator();
        switch ((int) object.number("model")) {
            case 1 -> generator.setModel(VoltageModel.CONSTANT_POWER);
            case 2 -> generator.setModel(VoltageModel.CONSTANT_IMPEDANCE);
            case 3 -> holdVoltage(generator, object);
            case 4 -> generator.setModel(VoltageModel.FIXED_VARS);
            case 5 -> generator.setModel(VoltageModel.FIXED_REACTANCE);
            case 7 -> {
                generator.setCurrentLimited(true);
                generator.setBalanced(object.flag("balanced"));
            }
            default -> throw DssClass.unsupported("generator model " + NumberText.exact(object.number("model")));
        }
        boolean fixed = object.text("status").startsWith("f");
        double scale = fixed ? 1 : draft.script.options.number("genmult");
        generator.setProfile(fixed ? null : profiles.ofGenerator(object));
        draft.noteDefaults(object, "kv", "kw", "pf");
        add(
                generator,
                object,
                new Complex(
                        object.number("kw") * scale,
                        object.number("kvar") * (Responses.hasFixedReactive(generator) ? 1 : scale)));
    }

    private void holdVoltage(Generator generator, DssObject object) {
        generator.setHoldPu(object.number("vpu"));
        generator.setMaxKvar(object.number("maxkvar"));
        generator.setMinKvar(object.number("minkvar"));
        if (object.flag("limitsLost")) {
            draft.warn(
                    object,
                    "kw, pf or kvar came after its reactive limits and reset them to twice its kvar, as in OpenDSS. Give maxkvar and minkvar last.");
        }
        if (object.isDelta("conn") && object.count("phases") == 1) {
            draft.warn(
                    object,
                    "it holds the voltage across its leg. OpenDSS holds √3 times as much on a one-phase delta. Connect it with conn=wye between the two nodes.");
        }
    }

    /**
     * @param kva of all phases together
     * @return where it meets its bus
     */
    Terminal add(Customer template, DssObject object, Complex kva) {
        int phases = object.count("phases");
        boolean holds = template instanceof Generator generator && generator.isSetHoldPu();
        boolean actual = template.getProfile() != null && template.getProfile().isActual();
        Terminal terminal = ontoPhases(object, draft.terminal(object, "bus1", phases, LegGroups.conductors(object)));
        if (!holds) {
            template.setMinPu(object.number("vminpu"));
        }
        if (!holds && object.number("vmaxpu") < DssWriter.NO_UPPER_LIMIT_PU) {
            template.setMaxPu(object.number("vmaxpu"));
        }
        // A script does not say which loads are motors.
        if (phases >= 3 || terminal.phases().length == 3) {
            template.setMoves(MoveRule.ROTATE);
        }
        Collection<LegGroups.Group> groups =
                LegGroups.of(terminal.conductors(), LegGroups.farEnds(object, terminal.conductors()));
        if (groups.size() > 1 && (holds || actual || template instanceof Inverter)) {
            throw DssClass.unsupported("having legs both between phases and to ground");
        }
        Complex share = kva.isZero() && (holds || actual)
                ? new Complex(
                        TOKEN_KVA, holds || !object.flag("pfGiven") ? 0 : Legs.kvar(TOKEN_KVA, object.number("pf")))
                : new Complex(kva.re() / phases, kva.im() / phases);
        for (LegGroups.Group group : groups) {
            Customer customer = groups.size() == 1 ? template : EcoreUtil.copy(template);
            group.applyTo(customer, terminal.bus(), legKv(object, holds));
            group.legs()
                    .forEach(leg ->
                            Legs.setKva(customer, leg, Legs.kva(customer, leg).plus(share)));
            if (groups.size() > 1) {
                keepTogether(customer, object);
            }
            draft.add(customer, object);
        }
        return terminal;
    }

    /** The parts that one object had to be split into. */
    private static void keepTogether(Customer part, DssObject object) {
        if (part instanceof Load load) {
            load.setPremises(object.name());

        } else {
            part.setMoves(MoveRule.FIXED);
        }
    }

    private double legKv(DssObject object, boolean holds) {
        boolean single = object.count("phases") == 1;
        if (object.type() instanceof GenerationClass && object.flag("ratedAsOnePhase") != single && !holds) {
            if (!object.has("kv")) {
                return object.number("kv") / Math.sqrt(3);
            }
            draft.warn(
                    object,
                    "its kv is read for the phases that it ends with. OpenDSS reads it for those that it had when kv was given, which is off by √3. Give phases before kv.");
        }
        return LegGroups.legKv(object);
    }

    /** Legs lie on the phases a, b and c. One on further conductors, as of a second circuit, gets a bus of its own that is linked to those. */
    private Terminal ontoPhases(DssObject object, Terminal terminal) {
        int[] nodes = terminal.conductors();
        int[] used = Arrays.stream(nodes)
                .filter(node -> node != Conductors.GROUND)
                .distinct()
                .toArray();
        int[] far = LegGroups.farEnds(object, nodes);
        if (LegGroups.touchPhases(nodes, far) || IntStream.range(0, far.length).anyMatch(i -> nodes[i] == far[i])) {
            return terminal;
        }
        if (far.length > 3) {
            throw DssClass.unsupported("having more than three phases");
        }
        boolean star = !object.isDelta("conn") && nodes[0] != Conductors.GROUND;
        List<Integer> order = Arrays.stream(used).boxed().toList();
        IntUnaryOperator renamed =
                node -> node == Conductors.GROUND ? node : star && node == far[0] ? 4 : order.indexOf(node) + 1;
        Bus own = draft.add(
                Draft.FACTORY.createBus(),
                terminal.bus().getName() + "_" + object.name().toLowerCase(Locale.ROOT),
                object.origin());
        Draft.connect(
                draft.add(Draft.FACTORY.createLine(), own.getName(), object.origin()),
                new Terminal(terminal.bus(), used),
                new Terminal(own, Arrays.stream(used).map(renamed).toArray()));
        draft.remarks.info(
                object.origin(),
                object,
                "it lies on nodes past 3, so it was given a bus of its own with a direct link to those.");
        return new Terminal(own, Arrays.stream(nodes).map(renamed).toArray());
    }
}
