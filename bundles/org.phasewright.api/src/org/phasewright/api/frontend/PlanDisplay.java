package org.phasewright.api.frontend;

import java.util.List;
import org.phasewright.api.MovePlan;
import org.phasewright.api.PhaseMove;
import org.phasewright.api.internal.Contents;
import org.phasewright.diagram.Chart;
import org.phasewright.model.elements.Elements;
import org.phasewright.report.Grid;
import org.phasewright.report.ListColumn;
import org.phasewright.report.Notation;
import org.phasewright.report.flows.ResultGrids;
import org.phasewright.report.pictures.Charts;
import org.phasewright.report.pictures.Colouring;
import org.phasewright.report.plans.ConditionGrid;
import org.phasewright.report.plans.PlanGrids;
import org.phasewright.study.limits.Worsening;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.Violation;

/** One plan as tables, charts and marks. */
public final class PlanDisplay {
    private final MovePlan shown;
    private final Plan plan;
    private final Flow before;
    private final Notation notation;

    public PlanDisplay(MovePlan shown, Notation notation) {
        this.shown = shown;
        this.notation = notation;
        plan = Contents.of().plan(shown);
        before = Contents.of().flow(shown.before());
    }

    /** "3 moves", or "reactive, 9 moves". */
    public static String title(MovePlan plan) {
        return PlanGrids.title(Contents.of().plan(plan));
    }

    /** For {@link MovePlan#moves}. */
    public List<ListColumn<PhaseMove>> stepColumns() {
        return ListColumn.of(PlanGrids.steps(plan, notation), shown.moves());
    }

    public Grid beforeAndAfter() {
        return ResultGrids.beforeAndAfter(before, plan.after(), notation);
    }

    public Grid conditions() {
        return ConditionGrid.of(plan, notation);
    }

    /** A row for each of {@link MovePlan#worsens}. */
    public Grid worsened() {
        Grid grid = Grid.of("lllrrrl", "Element", "Violation", "Phase", "Now", "After", "Limit", "When");
        for (Worsening row : plan.worsens()) {
            Violation violation = row.violation();
            grid.add(
                    Elements.label(violation.element()),
                    violation.kind().id().replace('-', ' '),
                    violation.phaseInWords(),
                    row.was().isPresent() ? notation.figure(violation, row.was().getAsDouble()) : "within",
                    notation.figure(violation, violation.value()),
                    notation.figure(violation, violation.limit()),
                    violation.when().toString());
        }
        return grid;
    }

    public Chart sourcePower() {
        return Charts.sourcePower(before, plan.after());
    }

    /** With its moves numbered and lit. */
    public Colouring marking(Colouring plain) {
        return plain.marking(plan, step -> true);
    }
}
