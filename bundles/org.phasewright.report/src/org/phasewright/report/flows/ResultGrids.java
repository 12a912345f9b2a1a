package org.phasewright.report.flows;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.phasewright.common.text.NumberText;
import org.phasewright.common.text.Wording;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.elements.Elements;
import org.phasewright.report.Grid;
import org.phasewright.report.Notation;
import org.phasewright.study.circuit.Head;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.results.Extremes;
import org.phasewright.study.results.Flow;

/** The figures of flows, as the terminal, the workbench and the report show them. */
public final class ResultGrids {
    /** What the two kinds of unbalance in these grids are. */
    public static final String UNBALANCE =
            "Unbalance of current and load is the largest deviation of a phase from the mean of the three, in percent of that mean. The variance index is the measure of the published balancing methods: the variance of the three phases' loads over their squared mean.";

    private ResultGrids() {}

    public static String percent(OptionalDouble value) {
        return value.isPresent() ? NumberText.percent(value.getAsDouble()) : "undefined";
    }

    /** The main figures of one or more flows, side by side. */
    public static Grid figures(Map<String, Flow> flows, Notation notation) {
        return figures(flows, notation, true);
    }

    private static Grid figures(Map<String, Flow> flows, Notation notation, boolean all) {
        Grid grid = Grid.of(
                "l" + "r".repeat(flows.size()),
                Stream.concat(Stream.of(""), flows.keySet().stream()).toArray(String[]::new));
        BiConsumer<String, Function<Flow, String>> row = (label, value) ->
                grid.add(Stream.concat(Stream.of(label), flows.values().stream().map(value))
                        .toArray(String[]::new));
        BiConsumer<String, Function<Flow, String>> further = all ? row : (label, value) -> {};
        boolean profile = flows.values().iterator().next().period().allSteps();
        if (profile) {
            row.accept(
                    "Energy loss, kWh",
                    flow -> notation.full() ? NumberText.fixed(flow.loss(), 5) : notation.total(flow.loss()));
        }
        (profile ? further : row)
                .accept(
                        profile ? "Mean loss, kW" : "Loss, kW",
                        flow -> notation.total(flow.lossKva().re()));
        further.accept(
                profile ? "Mean loss, kvar" : "Loss, kvar",
                flow -> notation.total(flow.lossKva().im()));
        further.accept(
                (profile ? "Mean source" : "Source") + " a / b / c, kW",
                flow -> byPhase(phase -> flow.sourceKva(phase).re()));
        further.accept(
                (profile ? "Mean source" : "Source") + " a / b / c, kvar",
                flow -> byPhase(phase -> flow.sourceKva(phase).im()));
        row.accept(profile ? "Highest head a / b / c, A" : "Head a / b / c, A", flow -> byPhase(flow::headAmps));
        row.accept(
                profile ? "Highest residual current, A" : "Residual current, A",
                flow -> NumberText.fixed(flow.residualAmps(), 1));
        List<Head> heads = flows.values().iterator().next().detail().feederHeads();
        IntStream.range(0, heads.size() > 1 ? heads.size() : 0)
                .forEach(head -> row.accept(
                        "Residual in " + Elements.name(heads.get(head).element()) + ", A",
                        flow -> NumberText.fixed(flow.residualAmps(head), 1)));
        row.accept(
                profile ? "Current unbalance at the peak, %" : "Current unbalance, %",
                flow -> defined(flow.currentUnbalancePercent(), 1));
        further.accept(
                profile ? "Unbalance of the mean load, %" : "Load unbalance, %",
                flow -> defined(flow.loadUnbalancePercent(), 1));
        BalanceRequest.objectives("unbalance")
                .forEach(objective -> further.accept(
                        "Variance index, " + (profile ? "mean " : "") + objective.id() + ", %",
                        flow -> notation.full()
                                ? percent(objective.unbalance(flow.load()))
                                : defined(objective.unbalance(flow.load()), 2)));
        row.accept(
                "Lowest voltage, " + notation.voltageUnit(),
                flow -> notation.voltage(flow.extremes().minPu()));
        row.accept(
                "Highest voltage, " + notation.voltageUnit(),
                flow -> notation.voltage(flow.extremes().maxPu()));
        row.accept(
                "Worst voltage unbalance, %",
                flow -> defined(flow.extremes().unbalancePercent(), notation.full() ? 3 : 2));
        Extremes any = flows.values().iterator().next().extremes();
        if (any.neutralVolts().isPresent()) {
            further.accept(
                    "Highest neutral voltage, V",
                    flow -> optional(flow.extremes().neutralVolts(), 1, 2));
        }
        if (any.neutralAmps().isPresent()) {
            further.accept(
                    "Highest neutral current, A",
                    flow -> optional(flow.extremes().neutralAmps(), 1, 1));
        }
        row.accept(
                "Limit violations", flow -> Integer.toString(flow.violations().size()));
        if (!flows.values().iterator().next().detail().unsupplied().customers().isEmpty()) {
            row.accept(
                    "Unsupplied load, kW",
                    flow -> NumberText.fixed(flow.detail().unsupplied().loadKw(), 1));
        }
        return grid;
    }

    public static Grid beforeAndAfter(Flow before, Flow after, Notation notation) {
        return figures(pair(before, after), notation);
    }

    private static Map<String, Flow> pair(Flow before, Flow after) {
        Map<String, Flow> flows = new LinkedHashMap<>();
        flows.put("Before", before);
        flows.put("After", after);
        return flows;
    }

    /** What a planner looks at first. */
    public static Grid essentials(Flow before, Flow after, Notation notation) {
        return figures(pair(before, after), notation, false);
    }

    public static String defined(OptionalDouble value, int decimals) {
        return value.isPresent() ? optional(value, 1, decimals) : "undefined";
    }

    private static String byPhase(IntToDoubleFunction value) {
        return IntStream.range(0, 3)
                .mapToObj(phase -> NumberText.fixed(value.applyAsDouble(phase), 1))
                .collect(Collectors.joining(" / "));
    }

    /** Empty text for no value. */
    public static String optional(OptionalDouble value, double factor, int decimals) {
        return value.isPresent() ? NumberText.fixed(factor * value.getAsDouble(), decimals) : "";
    }

    /** The limits that a flow was held to, by their names, with the defaults marked. */
    public static Map<String, String> limits(Flow flow) {
        Feeder feeder = flow.detail().feeder();
        Function<EAttribute, String> voltage =
                limit -> NumberText.brief((Double) feeder.eGet(limit)) + (feeder.eIsSet(limit) ? "" : " (default)");
        Map<String, String> limits = new LinkedHashMap<>();
        limits.put(
                "Voltage",
                voltage.apply(FeederPackage.Literals.FEEDER__MIN_VOLTAGE_PU) + " to "
                        + voltage.apply(FeederPackage.Literals.FEEDER__MAX_VOLTAGE_PU) + " pu, as customers meet it");
        limits.put(
                "Voltage unbalance",
                feeder.isSetMaxUnbalancePercent()
                        ? NumberText.brief(feeder.getMaxUnbalancePercent()) + " %"
                        : "no limit");
        flow.detail()
                .mostMotorUnbalancePercent()
                .ifPresent(percent ->
                        limits.put("Unbalance at motors", "no plan takes it past " + NumberText.brief(percent) + " %"));
        limits.put(
                "Residual current",
                feeder.isSetMaxResidualAmps() ? NumberText.brief(feeder.getMaxResidualAmps()) + " A" : "no limit");
        limits.put(
                "Head",
                Elements.label(flow.detail().head().element()) + ", at bus "
                        + flow.detail().head().bus().getName() + (feeder.getHead() == null ? " (default)" : ""));
        if (flow.detail().feederHeads().size() > 1) {
            limits.put(
                    "Feeders",
                    Wording.some(flow.detail().feederHeads().stream()
                                    .map(head -> Elements.label(head.element()))
                                    .toList())
                            + ", each with its own residual current");
        }
        long unrated = flow.detail().countUnrated();
        limits.put(
                "Ratings",
                unrated == 0
                        ? "as stated"
                        : "none stated, and so no limit, for " + unrated + " of "
                                + Wording.count(flow.detail().countLinks(), "branch"));
        return limits;
    }

    /** A study at rated loads says so where there are profiles. */
    public static Optional<String> unusedProfiles(Flow flow) {
        return Optional.of("The feeder has profiles, which this study at rated loads did not use.")
                .filter(any -> flow.leavesProfilesUnused());
    }
}
