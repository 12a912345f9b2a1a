package org.phasewright.report;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.phasewright.common.text.NumberText;
import org.phasewright.study.balance.Outlook;
import org.phasewright.study.balance.Plan;
import org.phasewright.study.conditions.ConditionState;

/** The main figures before and after a plan, with a row for each operating condition. */
public final class ConditionGrid {
    private ConditionGrid() {}

    public static Grid of(Plan plan, Notation given) {
        Notation notation = new Notation(false, given.currency(), given.miles(), given.voltageBase());
        List<Outlook.InCondition> all = plan.outlook().conditions();
        Grid.Columns<Outlook.InCondition> columns = new Grid.Columns<Outlook.InCondition>()
                .left("Condition", each -> each.name() + (each.binds() ? " (binds)" : ""));
        BiConsumer<String, Function<ConditionState, String>> column =
                (heading, figure) -> columns.right(heading, each -> change(each, figure));
        column.accept("Loss, kW", state -> notation.total(state.lossKw()));
        column.accept("Lowest, " + notation.voltageUnit(), state -> notation.voltage(state.minPu()));
        column.accept("Highest, " + notation.voltageUnit(), state -> notation.voltage(state.maxPu()));
        if (all.get(0).before().loading().isPresent()) {
            column.accept("Loading, %", state -> ResultGrids.optional(state.loading(), 100, 0));
        }
        column.accept("Residual, A", state -> NumberText.fixed(state.residualAmps(), 0));
        column.accept("Violations", state -> Integer.toString(state.violations().size()));
        return columns.of(all);
    }

    private static String change(Outlook.InCondition condition, Function<ConditionState, String> figure) {
        String before = figure.apply(condition.before());
        String after = condition.after().map(figure).orElse("unsolved");
        return after.equals(before) ? before : before + " to " + after;
    }

    public static Optional<String> legend(Plan plan) {
        return Optional.of("A condition binds where one of its limits refuses a plan that would do better.")
                .filter(any -> plan.outlook().conditions().stream().anyMatch(Outlook.InCondition::binds));
    }
}
