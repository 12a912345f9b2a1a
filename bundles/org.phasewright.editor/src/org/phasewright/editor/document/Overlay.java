package org.phasewright.editor.document;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasewright.api.MovePlan;
import org.phasewright.api.PowerFlow;
import org.phasewright.api.frontend.FlowDisplay;
import org.phasewright.api.frontend.PlanDisplay;
import org.phasewright.common.text.NumberText;
import org.phasewright.common.text.Wording;
import org.phasewright.diagram.Colours;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.Link;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Trace;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.topology.Topology;
import org.phasewright.report.Notation;
import org.phasewright.report.pictures.Colouring;

/** What the diagram shows over the feeder: the colours, a plan before or after its moves, and a trace. */
public final class Overlay {
    /** @param summary its load and customers in words */
    public record Traced(Trace trace, String summary) {}

    private final Document document;
    private Colouring.Mode mode = Colouring.Mode.PHASE;
    private boolean after;
    /** Whether the switch has been used. Both of its sides then have the loads that were balanced. */
    private boolean comparing;

    private Traced traced;
    private Object revision;

    Overlay(Document document) {
        this.document = document;
    }

    public Colouring.Mode mode() {
        return mode;
    }

    public void setMode(Colouring.Mode other) {
        mode = other;
        document.fire(Document.Change.RESULTS);
    }

    void showFirstResults() {
        mode = mode.needsResults() ? mode : Colouring.Mode.VOLTAGE;
    }

    public boolean isAfter() {
        return after && document.planning().livePlan().isPresent();
    }

    public void setAfter(boolean wanted) {
        after = wanted;
        comparing = true;
        traced = null;
        document.fire(Document.Change.RESULTS);
    }

    /** Ends a preview. */
    public void showPresent() {
        if (isPreview()) {
            document.planning()
                    .applied()
                    .filter(any -> document.planning().kept().isEmpty())
                    .ifPresent(document.planning()::choose);
        }
        modelChanged();
        document.fire(Document.Change.RESULTS);
    }

    /** An edit returns the diagram to the feeder as it is. */
    void modelChanged() {
        after = document.planning().applied().isPresent();
        comparing = false;
        traced = revision == document.revision() ? traced : null;
    }

    /** Whether the diagram shows another state than the feeder is in, or other loads than it was last solved for. */
    public boolean isPreview() {
        Planning planning = document.planning();
        return planning.livePlan()
                .filter(plan -> (after
                                ? planning.applied().orElse(null) != plan
                                : planning.applied().isPresent())
                        || comparing
                                && !document.results()
                                        .freshFlow()
                                        .map(FlowDisplay::period)
                                        .equals(Optional.of(FlowDisplay.period(plan.after()))))
                .isPresent();
    }

    /** The results of the state that is shown. */
    public Optional<PowerFlow> flow() {
        return isPreview()
                ? document.planning().livePlan().map(after ? MovePlan::after : MovePlan::before)
                : document.results().freshFlow();
    }

    public Optional<FlowDisplay> display() {
        return flow().map(flow -> new FlowDisplay(flow, PricesAndUnits.notation()));
    }

    public Colouring colouring() {
        Colouring plain =
                display().map(flow -> flow.colouring(mode)).orElseGet(() -> Colouring.of(mode, document.feeder()));
        Colouring marked = document.planning()
                .livePlan()
                .map(plan -> new PlanDisplay(plan, PricesAndUnits.notation()).marking(plain))
                .orElse(plain);
        return traced == null ? marked : marked.lighting(traced.trace.elements(), Colours.TRACED);
    }

    public Optional<Traced> traced() {
        return Optional.ofNullable(traced);
    }

    public void trace(Element start, boolean downstream) {
        // In the state that is shown, which may be that after a plan.
        Feeder feeder = display().map(FlowDisplay::solved).orElse(document.feeder());
        Topology topology = new Topology(feeder);
        Trace trace = Elements.withId(feeder, start.getId())
                .flatMap(own ->
                        downstream ? Trace.downstream(feeder, topology, own) : Trace.upstream(feeder, topology, own))
                .orElseThrow(() -> new InvalidInputException(
                        "No source reaches " + Elements.label(start) + ", so there is nothing to trace."));
        traced = new Traced(
                trace,
                (downstream ? "Downstream of " : "Upstream of ") + Elements.label(start) + ": "
                        + summary(trace, downstream, feeder.getLoadScale()));
        revision = document.revision();
        document.fire(Document.Change.RESULTS);
    }

    public void endTrace() {
        if (traced != null) {
            traced = null;
            document.fire(Document.Change.RESULTS);
        }
    }

    private static String summary(Trace trace, boolean downstream, double loadScale) {
        Notation notation = PricesAndUnits.notation();
        BiFunction<List<?>, Function<Integer, String>, String> byPhase =
                (values, text) -> IntStream.range(0, values.size())
                        .mapToObj(i -> List.of("a ", "b ", "c ", "multi-phase ").get(i) + text.apply(i))
                        .collect(Collectors.joining(", ", " (", ")"));
        String length =
                trace.lengthKm() == 0 ? "" : notation.distance(trace.lengthKm()) + " " + notation.distanceUnit();
        return (downstream
                        ? ""
                        : (length.isEmpty() ? "" : length + " in ")
                                + Wording.count(
                                        trace.elements().stream()
                                                .filter(Link.class::isInstance)
                                                .count(),
                                        "branch")
                                + ". Connected along the way: ")
                + NumberText.fixed(
                        trace.kw().stream().mapToDouble(Double::doubleValue).sum(), 1) + " kW rated"
                + byPhase.apply(trace.kw(), i -> NumberText.fixed(trace.kw().get(i), 1))
                + (loadScale == 1 ? "" : ", before the load scale of " + NumberText.brief(loadScale)) + " · "
                + Wording.count(
                        trace.customers().stream().mapToInt(Integer::intValue).sum(), "customer")
                + byPhase.apply(trace.customers(), i -> trace.customers().get(i).toString())
                + (trace.generationKw() == 0
                        ? ""
                        : " · " + NumberText.fixed(trace.generationKw(), 1) + " kW of generation")
                + (length.isEmpty() || !downstream ? "" : " · " + length)
                + (trace.looped() ? ". Power also has another way in." : "");
    }
}
