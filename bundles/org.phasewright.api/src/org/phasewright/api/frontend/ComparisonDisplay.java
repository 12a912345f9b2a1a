package org.phasewright.api.frontend;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phasewright.api.Comparison;
import org.phasewright.api.KeptPlans;
import org.phasewright.api.MovePlan;
import org.phasewright.api.internal.Contents;
import org.phasewright.common.text.NumberText;
import org.phasewright.model.elements.Names;
import org.phasewright.report.Grid;
import org.phasewright.report.Lines;
import org.phasewright.report.Notation;
import org.phasewright.report.flows.JsonResults;
import org.phasewright.report.plans.ComparisonGrid;
import org.phasewright.report.plans.Economics;
import org.phasewright.report.plans.JsonPlans;
import org.phasewright.study.plans.Balance;

/** Plans side by side. */
public final class ComparisonDisplay {
    private final Comparison comparison;
    private final Balance asItIs;
    private final Economics money;

    public ComparisonDisplay(Comparison comparison, Notation notation) {
        this.comparison = comparison;
        asItIs = balance(comparison.asItIs());
        money = PlansDisplay.money(comparison.asItIs().plans().prices(), notation);
    }

    private static Balance balance(MovePlan plan) {
        return Contents.of().balance(plan.plans());
    }

    public Grid grid() {
        Map<String, Balance> plans = new LinkedHashMap<>();
        Names names = new Names();
        comparison
                .assessed()
                .forEach((kept, plan) -> plans.put(names.like(String.valueOf(kept.getName())), balance(plan)));
        return ComparisonGrid.of(asItIs, plans, money);
    }

    /** The terms that all are judged on, and then what is special about any. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        notes.add("All are assessed for " + asItIs.before().loads()
                + (comparison.loadFactor() == 1
                        ? ""
                        : ", with every load at " + NumberText.brief(100 * comparison.loadFactor()) + " % of today's")
                + ", by the rule that " + asItIs.request().limits().meaning() + ". Prices: " + money.prices() + ".");
        comparison.assessed().keySet().stream()
                .filter(plan ->
                        KeptPlans.isApplied(plan, asItIs.before().detail().feeder()))
                .forEach(plan -> notes.add(
                        plan.getName() + " is applied already. Its saving is against the feeder without its moves."));
        comparison.unassessed().forEach((plan, reason) -> notes.add(plan.getName() + " is left out. " + reason));
        return notes;
    }

    public String text() {
        return grid().text() + Lines.notes(notes().stream());
    }

    public JsonObject json() {
        JsonObject json = new JsonObject();
        json.addProperty("load_percent", NumberText.tidy(100 * comparison.loadFactor()));
        json.add("before", JsonResults.flow(asItIs.before(), false));
        json.add("plans", JsonResults.array(comparison.assessed().entrySet(), entry -> {
            JsonObject plan = new JsonPlans(balance(entry.getValue()), money)
                    .plan(Contents.of().plan(entry.getValue()));
            plan.addProperty("name", entry.getKey().getName());
            return plan;
        }));
        json.add("unassessed", JsonResults.array(comparison.unassessed().entrySet(), entry -> {
            JsonObject plan = new JsonObject();
            plan.addProperty("name", entry.getKey().getName());
            plan.addProperty("error", entry.getValue());
            return plan;
        }));
        json.add("notes", JsonResults.array(notes(), JsonPrimitive::new));
        return json;
    }
}
