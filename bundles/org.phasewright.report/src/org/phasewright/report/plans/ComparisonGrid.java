package org.phasewright.report.plans;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phasewright.common.text.NumberText;
import org.phasewright.report.Grid;
import org.phasewright.report.Notation;
import org.phasewright.report.flows.ResultGrids;
import org.phasewright.study.conditions.ConditionState;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.Outlook;

/** Plans side by side, a column for each, beside the feeder as it is. */
public final class ComparisonGrid {
    private final Grid grid;
    private final Balance asItIs;
    private final List<Balance> assessed;

    private ComparisonGrid(Balance asItIs, Map<String, Balance> plans) {
        this.asItIs = asItIs;
        assessed = List.copyOf(plans.values());
        grid = Grid.of(
                "l" + "r".repeat(1 + plans.size()),
                Stream.concat(Stream.of("", "As it is"), plans.keySet().stream())
                        .toArray(String[]::new));
    }

    /**
     * @param asItIs the assessment of no moves
     * @param plans that of each plan, by its name
     */
    public static Grid of(Balance asItIs, Map<String, Balance> plans, Economics money) {
        ComparisonGrid table = new ComparisonGrid(asItIs, plans);
        table.addWorth(money);
        table.addStudiedState(money.notation());
        List<Outlook.InCondition> conditions = asItIs.best().outlook().conditions();
        conditions.stream()
                .skip(1)
                .forEach(condition -> table.addState(
                        "Violations in \"" + condition.name() + "\"",
                        condition.name(),
                        state -> Integer.toString(state.violations().size())));
        return table.grid;
    }

    private void addWorth(Economics money) {
        Notation notation = money.notation();
        addOfPlans("Moves", each -> Integer.toString(each.best().steps().size()));
        addOfPlans("Allowed by the rule on limits", each -> each.refusesListed() ? "no" : "yes");
        addOfPlans(
                "Violations made or worsened",
                each -> Integer.toString(each.best().worsens().size()));
        addOfPlans("Cost", each -> notation.money(money.cost(each.best())));
        addOfPlans(
                "Saving in a year, kWh",
                each -> money.yearlyKwh(each.best()).stream()
                        .mapToObj(notation::energy)
                        .findFirst()
                        .orElse("unknown"));
        addOfPlans(
                "Payback",
                each -> money.paybackYears(each.best()).stream()
                        .mapToObj(notation::years)
                        .findFirst()
                        .orElse("never"));
        addOfPlans("Saving, " + asItIs.before().lossUnit(), each -> notation.loss(each.saving(each.best())));
    }

    private void addStudiedState(Notation notation) {
        Outlook.InCondition studied = asItIs.best().outlook().conditions().get(0);
        add(
                "Loss, " + asItIs.before().lossUnit(),
                each -> notation.total(each.best().after().loss()));
        addState("Lowest voltage, " + notation.voltageUnit(), studied.name(), state -> notation.voltage(state.minPu()));
        addState(
                "Highest voltage, " + notation.voltageUnit(), studied.name(), state -> notation.voltage(state.maxPu()));
        if (studied.before().loading().isPresent()) {
            addState("Highest loading, %", studied.name(), state -> ResultGrids.optional(state.loading(), 100, 0));
        }
        addState("Residual current, A", studied.name(), state -> NumberText.fixed(state.residualAmps(), 1));
        addState(
                "Violations",
                studied.name(),
                state -> Integer.toString(state.violations().size()));
    }

    private void addState(String label, String condition, Function<ConditionState, String> figure) {
        add(
                label,
                each -> each.best().outlook().conditions().stream()
                        .filter(own -> own.name().equals(condition))
                        .findFirst()
                        .map(own -> own.after().map(figure).orElse("unsolved"))
                        .orElse(""));
    }

    private void addOfPlans(String label, Function<Balance, String> figure) {
        add(label, each -> each == asItIs ? "" : figure.apply(each));
    }

    private void add(String label, Function<Balance, String> figure) {
        grid.add(Stream.concat(
                        Stream.of(label),
                        Stream.concat(Stream.of(asItIs), assessed.stream()).map(figure))
                .toArray(String[]::new));
    }
}
