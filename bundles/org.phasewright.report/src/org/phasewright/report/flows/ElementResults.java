package org.phasewright.report.flows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.phasewright.common.text.NumberText;
import org.phasewright.model.Bus;
import org.phasewright.model.Element;
import org.phasewright.model.Generator;
import org.phasewright.model.LeggedShunt;
import org.phasewright.model.Link;
import org.phasewright.model.Protection;
import org.phasewright.model.Shunt;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.topology.Conductors;
import org.phasewright.numerics.Complex;
import org.phasewright.report.Notation;
import org.phasewright.study.results.BusResult;
import org.phasewright.study.results.DeviceResult;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.FlowDetail;
import org.phasewright.study.results.LinkResult;

/** What a flow says of one element, as labels with their figures. */
public final class ElementResults {
    /** Begins the label of a limit that is passed. */
    public static final String VIOLATION = "⚠ ";

    private final FlowDetail detail;
    private final Notation notation;
    private final Map<String, String> lines = new LinkedHashMap<>();

    private ElementResults(FlowDetail detail, Notation notation) {
        this.detail = detail;
        this.notation = notation;
    }

    /** @param element of the feeder that was solved, or of a copy */
    public static Map<String, String> of(Flow flow, Element element, Notation notation) {
        ElementResults results = new ElementResults(flow.detail(), notation);
        flow.violations().stream()
                .filter(each -> each.element().getId().equals(element.getId()))
                .forEach(each -> results.lines.put(
                        VIOLATION + Elements.words(each.kind().id().replace('-', ' ')),
                        notation.figure(each, each.value())
                                + (each.phase().isEmpty() ? "" : ", " + each.phaseInWords())
                                + (each.when().step() == 0
                                        ? ""
                                        : ", " + flow.detail().time(each.when()))));
        if (element instanceof Bus bus) {
            flow.detail().of(bus).ifPresent(results::add);
        } else if (element instanceof Link link) {
            flow.detail().of(link).ifPresent(results::add);
        } else if (element instanceof Protection) {
            flow.devices().stream()
                    .filter(each -> each.device().getId().equals(element.getId()))
                    .forEach(results::add);
        } else if (element instanceof Shunt shunt) {
            flow.detail().of(shunt.getBus()).ifPresent(bus -> results.add(shunt, bus));
        }
        flow.detail().controls().stream()
                .filter(each -> each.equipment().getId().equals(element.getId()))
                .forEach(each -> results.lines.put(
                        each.relayVolts().isPresent() ? "Tap" : "Steps on", Integer.toString(each.position())));
        return results.lines;
    }

    private void addVoltages(BusResult bus) {
        if (!bus.services().isEmpty()) {
            lines.put(
                    "Voltage, " + notation.voltageUnit(),
                    bus.services().stream()
                            .map(met -> met.service().name() + " " + notation.voltage(met.pu()))
                            .collect(Collectors.joining("  ")));
        }
        int[] service = detail.topology().at(bus.bus()).servicePhases();
        if (service.length > 0) {
            lines.put("Service on phase", Conductors.format(service));
        }
    }

    private void add(BusResult bus) {
        addVoltages(bus);
        lines.put(
                "To ground, V",
                bus.nodes().stream()
                        .filter(node -> Conductors.isPhase(node.conductor()))
                        .map(node -> Conductors.name(node.conductor()) + " "
                                + NumberText.rough(node.volts().abs()))
                        .collect(Collectors.joining("  ")));
        bus.neutralVolts().ifPresent(volts -> lines.put("Neutral", NumberText.fixed(volts, 2) + " V"));
        bus.unbalancePercent().ifPresent(percent -> lines.put("Unbalance", NumberText.fixed(percent, 2) + " %"));
        lines.put("From the source", notation.distance(bus.distanceKm()) + " " + notation.distanceUnit());
    }

    private void add(LinkResult link) {
        addPower("Carries", link.totalKva());
        addCurrents(link.amps());
        lines.put(
                link.neutralAmps().isPresent() ? "Neutral" : "Neutral and earth",
                NumberText.fixed(link.neutralAmps().orElse(link.residualAmps()), 1) + " A");
        link.loading().ifPresent(share -> lines.put("Loading", NumberText.fixed(100 * share, 1) + " %"));
        lines.put("Loss", notation.loss(link.lossKva().re()) + " kW");
    }

    private void add(DeviceResult device) {
        addCurrents(device.amps());
        lines.put("Residual current", NumberText.fixed(device.residualAmps(), 1) + " A");
        device.loading()
                .ifPresent(
                        share -> lines.put("Loading", NumberText.fixed(100 * share, 1) + " % of the nearest setting"));
    }

    private void addCurrents(Map<String, Double> amps) {
        lines.put(
                "Current, A",
                amps.entrySet().stream()
                        .filter(each -> each.getKey().matches("[abc]"))
                        .map(each -> each.getKey() + " " + NumberText.fixed(each.getValue(), 1))
                        .collect(Collectors.joining("  ")));
    }

    private void add(Shunt shunt, BusResult bus) {
        addVoltages(bus);
        if (shunt instanceof LeggedShunt && shunt.isInService()) {
            lines.put("Highest current", NumberText.fixed(detail.amps(List.of(shunt), bus.bus()), 1) + " A");
        }
        if (shunt instanceof Generator) {
            detail.generators().stream()
                    .filter(each -> each.generator().getId().equals(shunt.getId()))
                    .forEach(each -> {
                        addPower("Gives", each.kva());
                        each.storedPercent()
                                .ifPresent(percent -> lines.put("Charge", NumberText.fixed(percent, 1) + " %"));
                    });
        }
    }

    private void addPower(String label, Complex kva) {
        lines.put(label, NumberText.fixed(kva.re(), 1) + " kW, " + NumberText.fixed(kva.im(), 1) + " kvar");
    }
}
