package org.phasewright.io.opendss.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasewright.model.Bank;
import org.phasewright.model.Capacitor;
import org.phasewright.model.CapacitorControl;
import org.phasewright.model.ConnectionKind;
import org.phasewright.model.Consumer;
import org.phasewright.model.Customer;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.Load;
import org.phasewright.model.Profile;
import org.phasewright.model.ShuntReactor;
import org.phasewright.model.VoltageModel;
import org.phasewright.model.internal.Conductors;
import org.phasewright.model.internal.Elements;
import org.phasewright.model.internal.Legs;
import org.phasewright.model.internal.Topology;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.internal.Figures;

/** Writes banks, profiles, loads and generators. */
record ShuntWriter(
        Feeder feeder,
        Topology topology,
        DssText text,
        java.util.function.Consumer<String> errors,
        java.util.function.Consumer<String> warnings) {
    void writeAll() {
        Elements.all(feeder, Bank.class).forEach(this::write);
        for (Profile profile : feeder.getProfiles()) {
            text.create(profile)
                    .put("npts", profile.getValues().size())
                    .put("minterval", profile.getStepMinutes())
                    .put("mult", "(" + profile.getValues() + ")");
            if (profile.getReactiveValues().size() > 0) {
                text.put("qmult", "(" + profile.getReactiveValues() + ")");
            }
        }
        List<Customer> customers = Elements.all(feeder, Customer.class);
        customers.forEach(text::name);
        List<String> split =
                customers.stream().filter(this::write).map(Elements::name).toList();
        if (!split.isEmpty()) {
            warnings.accept("OpenDSS loads have the same power on each phase, so these became one for each leg: "
                    + Figures.some(split) + ".");
        }
    }

    /** Starts an object over the given legs. */
    private void connect(Consumer consumer, String name, List<Legs.Span> legs) {
        boolean delta = consumer.getConnection() == ConnectionKind.DELTA;
        IntStream last = delta
                ? legs.size() == 3
                        ? IntStream.empty()
                        : IntStream.of(legs.get(legs.size() - 1).to())
                : consumer instanceof Bank ? IntStream.empty() : IntStream.of(consumer.getNeutralNode());
        text.line("New " + DssText.className(consumer) + "." + name)
                .put("conn", consumer.getConnection())
                .put("phases", legs.size())
                .put(
                        "bus1",
                        text.bus(
                                consumer.getBus(),
                                IntStream.concat(legs.stream().mapToInt(Legs.Span::from), last)
                                        .toArray()));
        if (consumer instanceof Bank && !delta && consumer.getNeutralNode() != Conductors.GROUND) {
            text.put(
                    "bus2",
                    text.bus(
                            consumer.getBus(),
                            legs.stream().mapToInt(Legs.Span::to).toArray()));
        }
        text.put("kv", Figures.tidy(legKv(consumer) * (delta || legs.size() == 1 ? 1 : Math.sqrt(3))));
    }

    private double legKv(Consumer consumer) {
        if (consumer.isSetLegKv()) {
            return consumer.getLegKv();
        }
        double volts = topology.supplies(consumer.getBus())
                ? topology.baseVolts(consumer.getBus())
                : topology.supplied().get(0).nominalVolts();
        return volts / 1000 * (consumer.getConnection() == ConnectionKind.DELTA ? Math.sqrt(3) : 1);
    }

    /** Two delta legs in the order in which they follow each other. */
    private static List<Legs.Span> chain(Consumer consumer) {
        List<Legs.Span> legs = Legs.of(consumer);
        return legs.size() == 2 && legs.get(1).to() == legs.get(0).from() ? List.of(legs.get(1), legs.get(0)) : legs;
    }

    private void write(Bank bank) {
        List<Legs.Span> legs = chain(bank);
        connect(bank, text.name(bank), legs);
        text.put("kvar", bank.getKvar()).enabled(bank);
        if (bank instanceof ShuntReactor reactor && reactor.getLossKw() > 0) {
            text.put("rp", 1000 * legKv(bank) * legKv(bank) * legs.size() / reactor.getLossKw());
        }
        if (bank instanceof Capacitor capacitor) {
            text.put("numsteps", capacitor.getSteps())
                    .put(
                            "states",
                            IntStream.range(0, capacitor.getSteps())
                                    .mapToObj(i -> i < capacitor.getStepsOn() ? "1" : "0")
                                    .collect(Collectors.joining(" ", "[", "]")));
            if (capacitor.getControl() != CapacitorControl.NONE) {
                writeControl(capacitor);
            }
        }
    }

    private void writeControl(Capacitor capacitor) {
        Element monitored = capacitor.getMonitored() == null ? capacitor : capacitor.getMonitored();
        text.line("New CapControl." + text.name(capacitor))
                .put("capacitor", text.name(capacitor))
                .put("element", DssText.className(monitored) + "." + text.name(monitored))
                .put("terminal", capacitor.getTerminal())
                .put("type", capacitor.getControl() == CapacitorControl.POWER_FACTOR ? "pf" : capacitor.getControl())
                .put("onsetting", capacitor.getOnSetting())
                .put("offsetting", capacitor.getOffSetting())
                .put("ptratio", capacitor.getPtRatio())
                .put("ctratio", capacitor.getCtRatio())
                .put("ptphase", DssText.pick(capacitor.getPick()))
                .put("ctphase", DssText.pick(capacitor.getCurrentPick()))
                .put("delay", capacitor.getOnDelaySeconds())
                .put("delayoff", capacitor.getOffDelaySeconds());
        if (capacitor.isSetOverrideMinVolts() || capacitor.isSetOverrideMaxVolts()) {
            text.put("voltoverride", "yes")
                    .put("vmin", capacitor.getOverrideMinVolts())
                    .put("vmax", capacitor.isSetOverrideMaxVolts() ? capacitor.getOverrideMaxVolts() : 1e9);
        }
    }

    /** Returns whether it had to be split. */
    private boolean write(Customer customer) {
        List<Legs.Span> legs = chain(customer);
        if (legs.isEmpty()) {
            int phase = topology.supplies(customer.getBus())
                    ? Arrays.stream(topology.at(customer.getBus()).phases())
                            .findFirst()
                            .orElse(1)
                    : 1;
            legs = List.of(new Legs.Span(phase - 1, phase, Conductors.GROUND));
        }
        boolean even = legs.stream()
                        .map(leg -> Legs.kva(customer, leg.index()))
                        .distinct()
                        .count()
                == 1;
        for (List<Legs.Span> part :
                even ? List.of(legs) : legs.stream().map(List::of).toList()) {
            connect(
                    customer,
                    even
                            ? text.name(customer)
                            : text.fresh(
                                    DssText.className(customer),
                                    text.name(customer) + "_"
                                            + Conductors.name(part.get(0).from())),
                    part);
            Complex kva = Legs.kva(customer, part.get(0).index()).times(part.size());
            if (DssText.className(customer).equals("PVSystem")) {
                double headroom = customer.getProfile() == null
                        ? 1
                        : customer.getProfile().getValues().stream().reduce(1, Math::max);
                text.put("pmpp", kva.re())
                        .put("kvar", kva.im())
                        .put("kva", Math.max(1e-3, 1.01 * kva.abs() * headroom))
                        .put("%pmpp", 100 * headroom)
                        .put("%cutin", 0)
                        .put("%cutout", 0);
            } else {
                text.put("kw", Figures.tidy(kva.re())).put("kvar", Figures.tidy(kva.im()));
            }
            writeModel(customer);
            if (customer.getProfile() != null) {
                text.put("yearly", text.name(customer.getProfile())).put("daily", text.name(customer.getProfile()));
            }
            text.enabled(customer);
        }
        return !even;
    }

    private void writeModel(Customer customer) {
        VoltageModel model = customer.getModel();
        text.put("model", List.of(1, 2, 5, 4, 8).get(model.getValue()))
                .put("vminpu", customer.getMinPu())
                .put("vmaxpu", customer.isSetMaxPu() ? customer.getMaxPu() : DssWriter.NO_UPPER_LIMIT_PU);
        if (!(customer instanceof Load load)) {
            if (model.getValue() > VoltageModel.CONSTANT_IMPEDANCE_VALUE || customer.getLowPu() > 0) {
                errors.accept(Elements.label(customer)
                        + ": OpenDSS generators have constant power or impedance only. Change its voltage model.");
            }
            return;
        }
        text.put("vlowpu", load.getLowPu());
        if (!load.isScaled()) {
            text.put("status", "exempt");
        }
        if (model == VoltageModel.EXPONENTIAL) {
            text.put("cvrwatts", load.getActiveExponent()).put("cvrvars", load.getReactiveExponent());
        }
        if (model == VoltageModel.ZIP) {
            text.put("zipv", "[" + load.getZip() + (load.getZip().size() == 6 ? " 0]" : "]"));
        }
    }
}
