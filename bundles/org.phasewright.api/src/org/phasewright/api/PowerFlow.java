package org.phasewright.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.phasewright.model.Bus;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.problems.Severity;
import org.phasewright.model.topology.Conductors;
import org.phasewright.numerics.Complex;
import org.phasewright.report.JsonResults;
import org.phasewright.study.flow.Flow;

/** A solved power flow. Over all steps, voltages and currents are the extremes, unless a method says otherwise. */
public final class PowerFlow implements Wrapper {
    private final Flow flow;
    private final Feeder studied;
    private final Runnable unchanged;

    /** @param studied the caller's feeder, of which a plan's flow has solved a copy */
    PowerFlow(Flow flow, Feeder studied, Runnable unchanged) {
        this.studied = studied;
        this.flow = flow;
        this.unchanged = unchanged;
    }

    /** In {@link #lossUnit()}. */
    public double loss() {
        return flow.loss();
    }

    /** "kW", or over all steps "kWh". */
    public String lossUnit() {
        return flow.lossUnit();
    }

    /** As customers meet it: to their neutral, or between phases where they have none. */
    public double minVoltagePu() {
        return flow.extremes().minPu();
    }

    public double maxVoltagePu() {
        return flow.extremes().maxPu();
    }

    /** At the feeder's head, on phases a, b and c. */
    public List<Double> headAmps() {
        return List.of(flow.headAmps(0), flow.headAmps(1), flow.headAmps(2));
    }

    /** The size of the phasor sum of those currents. Where several feeders leave one bus, the highest of theirs. */
    public double residualAmps() {
        return flow.residualAmps();
    }

    /**
     * The volts to ground of a bus's conductors, by their names: a, b, c, 4 and so on. Over all steps, in the step of the
     * highest loss. Empty for a bus that no source reaches.
     */
    public Map<String, Complex> volts(Bus bus) {
        unchanged.run();
        Map<String, Complex> volts = new LinkedHashMap<>();
        flow.detail()
                .of(bus)
                .ifPresent(result ->
                        result.nodes().forEach(node -> volts.put(Conductors.name(node.conductor()), node.volts())));
        return volts;
    }

    /** The limits that are passed, the worst first, at elements of the studied feeder, as warnings whose rule is the kind, such as {@code undervoltage}. */
    public List<Problem> violations() {
        unchanged.run();
        Map<String, Element> byId = Elements.all(studied, Element.class).stream()
                .collect(Collectors.toMap(Element::getId, element -> element));
        return flow.violations().stream()
                .map(each -> new Problem(
                        Severity.WARNING,
                        each.kind().id(),
                        byId.get(each.element().getId()),
                        each.toString(),
                        null))
                .toList();
    }

    /** What makes the result doubtful, such as controls that hunt. */
    public List<String> warnings() {
        return flow.warnings();
    }

    /** Everything, as {@code flow --json --details} prints it. */
    public String json() {
        unchanged.run();
        return JsonResults.text(JsonResults.flow(flow, true));
    }

    @Override
    public <T> T unwrap(Class<T> type) {
        return type.cast(flow);
    }
}
