package org.phasewright.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.phasewright.model.Bus;
import org.phasewright.model.Link;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.problems.Severity;
import org.phasewright.numerics.Complex;
import org.phasewright.report.Notation;
import org.phasewright.report.flows.CsvResults;
import org.phasewright.report.flows.JsonResults;
import org.phasewright.report.flows.ResultTable;
import org.phasewright.study.results.Flow;

/** A solved power flow. Over all steps, voltages and currents are the extremes, unless a method says otherwise. */
public final class PowerFlow implements Wrapper {
    /** The names for {@link #table}. */
    public static final List<String> TABLES = ResultTable.NAMES;

    private final Flow flow;
    private final CallersFeeder caller;

    PowerFlow(Flow flow, CallersFeeder caller) {
        this.flow = flow;
        this.caller = caller;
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
     * The volts to ground of a bus's conductors, by their names: a, b, c, 4 and so on. Over all steps, in the step of the highest loss. Empty for
     * a bus that no source reaches.
     *
     * @throws InvalidInputException if the bus is another feeder's
     */
    public Map<String, Complex> volts(Bus bus) {
        return bus == null ? Map.of() : bus(bus).map(BusState::volts).orElseGet(Map::of);
    }

    /**
     * Empty for one that no source reaches.
     *
     * @throws InvalidInputException if it is another feeder's
     */
    public Optional<BusState> bus(Bus bus) {
        caller.requireOwn(bus);
        return flow.detail().of(bus).map(result -> new BusState(result, caller));
    }

    /**
     * Empty for one that is open, out of service or not supplied.
     *
     * @throws InvalidInputException if it is another feeder's
     */
    public Optional<BranchState> branch(Link link) {
        caller.requireOwn(link);
        return flow.detail().of(link).map(result -> new BranchState(result, caller));
    }

    /** All that are supplied. */
    public List<BusState> buses() {
        caller.requireUnchanged();
        return flow.detail().buses().stream()
                .map(result -> new BusState(result, caller))
                .toList();
    }

    /** All that conduct. */
    public List<BranchState> branches() {
        caller.requireUnchanged();
        return flow.detail().links().stream()
                .map(result -> new BranchState(result, caller))
                .toList();
    }

    /** The step that buses and branches are given in, from 1; 0 at rated loads. */
    public int step() {
        return flow.detail().step();
    }

    /** The limits that are passed, the worst first: one for each element and kind. */
    public List<LimitViolation> limitViolations() {
        caller.requireUnchanged();
        return flow.violations().stream()
                .map(each -> new LimitViolation(each, OptionalDouble.empty(), caller))
                .toList();
    }

    /** The same as warnings, whose rule is the kind, such as {@code undervoltage}. */
    public List<Problem> violations() {
        return limitViolations().stream()
                .map(each -> new Problem(Severity.WARNING, each.kind(), each.element(), each.toString(), null))
                .toList();
    }

    /** What makes the result doubtful, such as controls that hunt. */
    public List<String> warnings() {
        return flow.warnings();
    }

    /** Everything, as {@code flow --json --details} prints it. */
    public String json() {
        caller.requireUnchanged();
        return JsonResults.text(JsonResults.flow(flow, true));
    }

    /** Every node's voltage to ground, as CSV. */
    public Export voltages() {
        caller.requireUnchanged();
        return new Export(CsvResults.voltages(flow.detail()), List.of(), caller);
    }

    /**
     * One of the {@link #TABLES} as CSV.
     *
     * @param filter words and comparisons that a row must meet, such as {@code loading > 80}; empty for all rows
     */
    public Export table(String name, String filter) {
        caller.requireUnchanged();
        return new Export(ResultTable.of(name, flow, Notation.TERMINAL).csv(filter), List.of(), caller);
    }

    Flow flow() {
        return flow;
    }

    /** @deprecated every operation now has a method of its own */
    @Deprecated
    @Override
    public <T> T unwrap(Class<T> type) {
        return type.cast(flow);
    }
}
