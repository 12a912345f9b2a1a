package org.phasewright.editor.document;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.common.text.NumberText;
import org.phasewright.io.tables.library.Library;
import org.phasewright.model.Bank;
import org.phasewright.model.Battery;
import org.phasewright.model.Branch;
import org.phasewright.model.Bus;
import org.phasewright.model.ConductorForm;
import org.phasewright.model.ConductorType;
import org.phasewright.model.Customer;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.Inverter;
import org.phasewright.model.InverterControl;
import org.phasewright.model.Line;
import org.phasewright.model.Link;
import org.phasewright.model.Load;
import org.phasewright.model.Numbers;
import org.phasewright.model.Profile;
import org.phasewright.model.Protection;
import org.phasewright.model.Reactor;
import org.phasewright.model.Regulator;
import org.phasewright.model.Shunt;
import org.phasewright.model.Switch;
import org.phasewright.model.Transformer;
import org.phasewright.model.VarBase;
import org.phasewright.model.Winding;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Names;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Legs;
import org.phasewright.model.topology.Topology;
import org.phasewright.numerics.Complex;

/** Adds elements with a free name and values that solve as they are. Each call belongs inside a command. */
public final class NewElements {
    private static final FeederFactory FACTORY = FeederFactory.eINSTANCE;
    private static final double LOW_VOLTS = 1000;
    private static final Map<EClass, String> STEMS = Map.of(
            FeederPackage.Literals.CONDUCTOR_TYPE,
            "type",
            FeederPackage.Literals.PV_SYSTEM,
            "pv",
            FeederPackage.Literals.INVERTER_CONTROL,
            "control",
            FeederPackage.Literals.OPERATING_CONDITION,
            "condition",
            FeederPackage.Literals.MOVE_COST,
            "cost");
    /** The default of IEEE 1547-2018 for category B. */
    private static final Numbers VOLT_VAR = Numbers.of(0.92, 0.44, 0.98, 0, 1.02, 0, 1.08, -0.44);

    private static final String FIRST_CONDUCTOR = "ACSR 4/0 6/1 + ACSR 4/0 6/1 on Crossarm 3ph";

    private NewElements() {}

    /** The feeder's own copy of a type from the library. One that the user has changed since is not taken for it. */
    public static ConductorType keep(Feeder feeder, ConductorType type) {
        String name = type.getName();
        for (ConductorType own : feeder.getConductorTypes()) {
            type.setId(own.getId());
            if (EcoreUtil.equals(own, type)) {
                return own;
            }
        }
        type.setId(null);
        type.setName(Names.of(feeder, type.eClass()).like(name));
        return Elements.add(feeder, type);
    }

    /** Connected to nothing. */
    public static Element add(Feeder feeder, EClass type) {
        Element element = (Element) FACTORY.create(type);
        element.setName(Names.of(feeder, type)
                .numbered(STEMS.getOrDefault(type, type.getName().toLowerCase(Locale.ROOT))));
        Elements.add(feeder, element);
        if (element instanceof ConductorType conductor) {
            setOverhead(conductor);
        } else if (element instanceof Profile profile) {
            profile.setValues(Numbers.of(0.5, 0.6, 1, 0.8));
            profile.setStepMinutes(360);
        } else if (element instanceof InverterControl control) {
            control.setVoltVarCurve(VOLT_VAR);
            control.setVarBase(VarBase.LIMIT);
        } else if (element instanceof Inverter inverter) {
            inverter.setKwA(inverter.getKva());
        } else if (element instanceof Reactor reactor) {
            reactor.setReactanceOhm(0.5);
        } else if (element instanceof Transformer transformer) {
            Stream.generate(FACTORY::createWinding).limit(2).forEach(transformer.getWindings()::add);
        } else if (element instanceof Line line && !(line instanceof Switch)) {
            line.setConductorType(feeder.getLines().stream()
                    .map(Line::getConductorType)
                    .filter(each -> each != null
                            && (each.getForm() == ConductorForm.SEQUENCE
                                    || each.getResistanceOhm().size() == 9
                                    || each.getWires().stream()
                                                    .filter(wire -> !wire.isGrounded())
                                                    .count()
                                            == 3))
                    .reduce((a, b) -> b)
                    .orElseGet(() -> keep(
                            feeder, Library.builtIn().conductor(FIRST_CONDUCTOR).orElseThrow())));
            line.setLength(500);
        }
        return element;
    }

    /** Values to start typing from: about those of a 4/0 aluminium overhead line, per km. */
    private static void setOverhead(ConductorType type) {
        type.setResistanceOhm(Numbers.of(0.46, 0.1, 0.1, 0.1, 0.46, 0.1, 0.1, 0.1, 0.46));
        type.setReactanceOhm(Numbers.of(0.73, 0.28, 0.28, 0.28, 0.73, 0.28, 0.28, 0.28, 0.73));
        type.setAmps(340);
    }

    /** @param bus may be null */
    public static Shunt shunt(Feeder feeder, EClass type, Bus bus) {
        Topology.Place place = new Topology(feeder).at(bus);
        int[] phases = phases(place);
        Shunt shunt = (Shunt) add(feeder, type);
        boolean low = place != null && place.isSupplied() && place.nominalVolts() < LOW_VOLTS;
        shunt.setBus(bus);
        if (shunt instanceof Customer customer) {
            customer.setKwA(0);
            Legs.setKva(
                    customer, phases[0] - 1, new Complex(100, customer instanceof Load ? 30 : 0).times(low ? 0.05 : 1));
        }
        if (shunt instanceof Inverter inverter) {
            inverter.setKva(Legs.totalKva(inverter).re() * 11 / 10);
        }
        if (shunt instanceof Battery battery) {
            battery.setCapacityKwh(2 * Legs.totalKva(battery).re());
        }
        if (shunt instanceof Bank bank) {
            bank.setPhases(Conductors.format(phases));
            bank.setKvar((low ? 5 : 100) * phases.length);
        }
        return shunt;
    }

    public static Link link(Feeder feeder, EClass type, Bus from, Bus to) {
        Topology topology = new Topology(feeder);
        boolean backwards = !topology.supplies(from) && topology.supplies(to);
        Topology.Place near = topology.at(backwards ? to : from);
        int[] phases = phases(near);
        double volts = near.isSupplied() ? near.nominalVolts() : 12470 / Math.sqrt(3);
        Link link = (Link) add(feeder, type);
        reconnect(link, 0, near.bus());
        reconnect(link, 1, backwards ? from : to);
        if (link instanceof Branch branch) {
            branch.setPhases(Conductors.format(phases));
        }
        if (link instanceof Line line && line.getConductorType() != null && volts < LOW_VOLTS) {
            line.setLength(30);
        }
        if (link instanceof Transformer transformer) {
            rate(transformer, phases, volts);
        }
        return link;
    }

    /** It is given no currents: invented ones would set limits that the feeder does not have. */
    public static Protection protection(Feeder feeder, EClass type, Link link, int end) {
        Protection device = (Protection) add(feeder, type);
        device.setLink(link);
        device.setEnd(end);
        return device;
    }

    private static void rate(Transformer transformer, int[] phases, double volts) {
        boolean three = phases.length == 3;
        transformer.setPhaseCount(three ? 3 : 1);
        for (Winding winding : transformer.getWindings()) {
            winding.setPhases(three ? "abc" : Conductors.name(phases[0]));
            winding.setKv(Double.parseDouble(NumberText.brief(volts / 1000 * (three ? Math.sqrt(3) : 1))));
            winding.setKva(transformer instanceof Regulator ? 5000 : three ? 500 : 50);
            winding.setResistancePercent(transformer instanceof Regulator ? 0.005 : 0.5);
        }
        transformer.setX12Percent(transformer instanceof Regulator ? 0.1 : three ? 5 : 2);
        if (transformer instanceof Regulator regulator) {
            regulator.setPtRatio(Double.parseDouble(NumberText.brief(volts / 120)));
        } else {
            transformer.getWindings().get(1).setKv(three ? 0.48 : 0.24);
        }
    }

    private static int[] phases(Topology.Place place) {
        return place == null || place.phaseCount() == 0 ? new int[] {1, 2, 3} : place.phases();
    }

    /** Windings that share a bus, as the halves of a centre-tapped secondary do, move together. */
    public static void reconnect(Link link, int end, Bus bus) {
        if (link instanceof Branch branch) {
            branch.eSet(end == 0 ? FeederPackage.Literals.BRANCH__FROM : FeederPackage.Literals.BRANCH__TO, bus);
            return;
        }
        List<Winding> windings = ((Transformer) link).getWindings();
        Bus old = windings.get(end).getBus();
        IntStream.range(0, windings.size())
                .filter(w -> w == end
                        || end > 0 && w > 0 && old != null && windings.get(w).getBus() == old)
                .forEach(w -> windings.get(w).setBus(bus));
    }

    public static Optional<Bus> nearest(Collection<Bus> buses, double x, double y, double within) {
        ToDoubleFunction<Bus> distance = bus -> Math.hypot(bus.getX() - x, bus.getY() - y);
        return buses.stream()
                .min(Comparator.comparingDouble(distance))
                .filter(bus -> distance.applyAsDouble(bus) <= within);
    }
}
