package org.phasewright.report;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.model.internal.Elements;
import org.phasewright.numerics.internal.Figures;
import org.phasewright.study.balance.Balance;
import org.phasewright.study.balance.Plan;
import org.phasewright.study.flow.Flow;
import org.phasewright.study.flow.FlowDetail;
import org.phasewright.study.plugins.Installed;
import org.phasewright.study.plugins.Solvers;

/** Results as text for the terminal. */
public final class TextResults {
    private static final int SHOWN = 8;

    private TextResults() {}

    /** @param detailed whether to list every bus and branch */
    public static String flow(Flow flow, boolean detailed) {
        StringBuilder text = new StringBuilder(heading(flow))
                .append(": solved by ")
                .append(flow.solver())
                .append(" in ")
                .append(Figures.count(flow.iterations(), "iteration"))
                .append("\n");
        text.append(ResultGrids.figures(Map.of("", flow)).text());
        FlowDetail detail = flow.detail();
        String when = flow.period().allSteps() ? " at step " + detail.step() + ", which has the highest loss" : "";
        if (!detail.controls().isEmpty()) {
            Grid controls = Grid.of("lrr", "Control", "Position", "Relay, V");
            detail.controls()
                    .forEach(control -> controls.add(
                            Elements.label(control.equipment()) + (control.reversed() ? ", reversed" : ""),
                            Integer.toString(control.position()),
                            optional(control.relayVolts(), 1, 2)));
            text.append("\nTaps and capacitor steps").append(when).append("\n").append(controls.text());
        }
        long most = detailed ? Long.MAX_VALUE : SHOWN;
        List<FlowDetail.GeneratorResult> generators = detail.generators();
        if (!generators.isEmpty()) {
            text.append("\nLargest generation and storage")
                    .append(when)
                    .append("\n")
                    .append(generators(generators, most).text());
        }
        Grid buses = Grid.of("lrrrr", "Bus", "a, pu", "b, pu", "c, pu", "Unbalance, %");
        detail.buses().stream()
                .sorted(Comparator.comparingDouble(FlowDetail.BusResult::minPu))
                .limit(most)
                .forEach(bus -> buses.add(
                        bus.bus().getName(),
                        pu(bus, 1),
                        pu(bus, 2),
                        pu(bus, 3),
                        optional(bus.unbalancePercent(), 1, 3)));
        text.append("\nLowest voltages").append(when).append("\n").append(buses.text());
        Grid links = Grid.of("lrrr", "Element", "Current, A", "Loading, %", "Loss, kW");
        detail.links().stream()
                .sorted(Comparator.comparingDouble(link -> -link.lossKva().re()))
                .limit(most)
                .forEach(link -> links.add(
                        Elements.label(link.link()),
                        link.amps().values().stream()
                                .map(amps -> Figures.fixed(amps, 1))
                                .collect(Collectors.joining(" / ")),
                        optional(link.loading(), 100, 1),
                        Figures.fixed(link.lossKva().re(), 4)));
        text.append("\nHighest losses").append(when).append("\n").append(links.text());
        if (!flow.violations().isEmpty()) {
            text.append("\nViolations, worst first\n");
            flow.violations().stream()
                    .limit(most)
                    .forEach(violation -> text.append("  ").append(violation).append("\n"));
            text.append(
                    flow.violations().size() > most
                            ? "  and " + (flow.violations().size() - most) + " more; --details lists all\n"
                            : "");
        }
        return text.toString();
    }

    private static Grid generators(List<FlowDetail.GeneratorResult> generators, long most) {
        Grid grid = Grid.of("lrrrr", "Element", "Gives, kW", "Gives, kvar", "Voltage, pu", "Charge, %");
        generators.stream()
                .sorted(Comparator.comparingDouble(each -> -each.kva().abs()))
                .limit(most)
                .forEach(each -> grid.add(
                        Elements.label(each.generator()),
                        Figures.fixed(each.kva().re(), 2),
                        Figures.fixed(each.kva().im(), 2),
                        Figures.fixed(each.pu(), 4),
                        optional(each.storedPercent(), 1, 1)));
        return grid;
    }

    private static String pu(FlowDetail.BusResult bus, int conductor) {
        return bus.node(conductor).map(node -> Figures.fixed(node.pu(), 4)).orElse("");
    }

    private static String optional(OptionalDouble value, double factor, int decimals) {
        return value.isPresent() ? Figures.fixed(factor * value.getAsDouble(), decimals) : "";
    }

    private static String heading(Flow flow) {
        return flow.detail().feeder().getName() + ", " + flow.period().label();
    }

    public static String balance(Balance balance) {
        Plan best = balance.best();

        StringBuilder text = new StringBuilder(heading(balance.before()))
                .append(": balanced by ")
                .append(balance.request().balancer().id())
                .append(" in ")
                .append(Figures.fixed(balance.seconds(), 1))
                .append(" s\n\n");
        text.append(ResultGrids.plans(balance).text());
        Stream.concat(
                        balance.notes().stream(),
                        balance.plans().stream()
                                .flatMap(plan ->
                                        plan.notes().stream().map(note -> ResultGrids.title(plan) + ": " + note)))
                .forEach(note -> text.append("  Note: ").append(note).append("\n"));
        if (best.moves().isEmpty()) {
            text.append("\nRecommended: leave the feeder as it is.\n\n");
        } else {
            text.append("\nRecommended: ")
                    .append(ResultGrids.title(best))
                    .append(", saving ")
                    .append(Figures.fixed(balance.saving(best), 4))
                    .append(" ")
                    .append(best.after().lossUnit());
            text.append(" (")
                    .append(Figures.fixed(balance.savingPercent(best), 2))
                    .append(" %)\n\n")
                    .append(ResultGrids.moves(best).text())
                    .append("\n");
        }
        text.append(ResultGrids.beforeAndAfter(balance, best).text());
        for (Plan plan : balance.plans()) {
            if (plan != best
                    && !plan.moves().isEmpty()
                    && (!balance.isCurve() || plan.moves().size() <= 3)) {
                text.append("\nOther plan: ")
                        .append(ResultGrids.title(plan))
                        .append("\n")
                        .append(ResultGrids.moves(plan).text());
            }
        }
        return text.toString();
    }

    public static String solvers(Solvers solvers) {
        return "Power-flow solvers\n" + installed(solvers.powerFlow()) + "\nBalancers\n"
                + installed(solvers.balancers());
    }

    private static String installed(List<? extends Installed<?>> all) {
        Grid grid = Grid.of("lll", "Id", "Name", "Plug-in or setting");
        for (Installed<?> each : all) {
            grid.add(each.id(), each.label(), each.bundle());
            each.settings()
                    .forEach(setting -> grid.add(
                            "", "  " + setting.label(), "--set " + setting.id() + "=" + setting.defaultValue()));
        }
        return grid.text();
    }
}
