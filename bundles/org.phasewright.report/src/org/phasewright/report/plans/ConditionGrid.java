package org.phasewright.report.plans;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.phasewright.common.text.NumberText;
import org.phasewright.report.Grid;
import org.phasewright.report.Notation;
import org.phasewright.report.Topic;
import org.phasewright.report.flows.ResultGrids;
import org.phasewright.study.conditions.ConditionState;
import org.phasewright.study.plans.Outlook;
import org.phasewright.study.plans.Plan;

/** The main figures before and after a plan, with a row for each operating condition. */
public final class ConditionGrid {
    private ConditionGrid() {}

    public static Grid of(Plan plan, Notation given) {
        Notation notation = new Notation(false, given.currency(), given.miles(), given.voltageBase());
        List<Outlook.InCondition> all = plan.outlook().conditions();
        Grid.Columns<Outlook.InCondition> columns = new Grid.Columns<Outlook.InCondition>()
                .left("Condition", each -> each.name() + (each.binds() ? " (binds)" : ""));
        columns.right(Topic.LOSS, "Loss, kW", change(state -> notation.total(state.lossKw())))
                .right("Lowest, " + notation.voltageUnit(), change(state -> notation.voltage(state.minPu())))
                .right(
                        Topic.HIGHEST_VOLTAGE,
                        "Highest, " + notation.voltageUnit(),
                        change(state -> notation.voltage(state.maxPu())));
        if (all.get(0).before().loading().isPresent()) {
            columns.right("Loading, %", change(state -> ResultGrids.optional(state.loading(), 100, 0)));
        }
        return columns.right(Topic.RESIDUAL, "Residual, A", change(state -> NumberText.fixed(state.residualAmps(), 0)))
                .right(
                        "Violations",
                        change(state -> Integer.toString(state.violations().size())))
                .of(all);
    }

    private static Function<Outlook.InCondition, String> change(Function<ConditionState, String> figure) {
        return condition -> {
            String before = figure.apply(condition.before());
            String after = condition.after().map(figure).orElse("unsolved");
            return after.equals(before) ? before : before + " to " + after;
        };
    }

    public static Optional<String> legend(Plan plan) {
        return Optional.of("A condition binds where one of its limits refuses a plan that would do better.")
                .filter(any -> plan.outlook().conditions().stream().anyMatch(Outlook.InCondition::binds));
    }
}
