package org.phasewright.report.plans;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.model.Bus;
import org.phasewright.model.problems.Problem;
import org.phasewright.report.flows.JsonResults;
import org.phasewright.study.conditions.ConditionState;
import org.phasewright.study.limits.Worsening;
import org.phasewright.study.moves.Move;
import org.phasewright.study.moves.MoveKind;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.Outlook;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plans.Step;
import org.phasewright.study.plans.Uncured;
import org.phasewright.study.results.Violation;

/** The result of balancing as JSON. The keys are a public contract: add, but never rename. */
public record JsonPlans(Balance balance, Economics money) {
    public JsonObject of(String feeder) {
        JsonObject json = new JsonObject();
        json.addProperty("feeder", feeder);
        json.add("before", JsonResults.flow(balance.before(), false));
        json.add("plans", JsonResults.array(balance.plans(), this::plan));
        json.add("cheaper", balance.cheaper().map(this::plan).orElse(null));
        json.add("best", plan(balance.best()));
        json.add(
                "recommended",
                money.recommended(balance).<JsonElement>map(this::plan).orElse(JsonNull.INSTANCE));
        json.addProperty(
                "advice",
                Stream.concat(
                                new Diagnosis(balance).sentences().stream(),
                                Stream.of(money.headline(balance), money.advice(balance)))
                        .collect(Collectors.joining(" ")));
        json.add("alternatives", JsonResults.array(balance.alternatives(), this::plan));
        json.add("uncured", JsonResults.array(balance.uncured(), JsonPlans::uncured));
        json.addProperty("limits", balance.request().limits().id());
        json.addProperty("conditions", balance.request().allConditions() ? "all" : "studied");
        json.addProperty("price", money.valuation().pricePerKwh());
        json.addProperty("move_cost", money.valuation().moves().usual());
        JsonObject byKind = new JsonObject();
        Stream.of(MoveKind.values())
                .forEach(kind ->
                        byKind.addProperty(kind.id(), money.valuation().moves().of(kind)));
        json.add("move_costs", byKind);
        json.addProperty("year", money.assumption(balance));
        json.addProperty(
                "currency",
                money.notation().currency().isEmpty() ? null : money.notation().currency());
        json.addProperty("solve_seconds", balance.seconds());
        json.addProperty(
                "balancer",
                balance.isListed() ? null : balance.request().balancer().id());
        json.addProperty("cut_short", balance.cutShort());
        json.add("notes", JsonResults.array(balance.notes(), JsonPrimitive::new));
        return json;
    }

    /** Stands in the array of results for a feeder that could not be balanced. */
    public static JsonObject failed(String feeder, String message, List<Problem> problems) {
        JsonObject json = JsonResults.problems(problems);
        json.addProperty("feeder", feeder);
        json.addProperty("error", message);
        Stream.of("before", "cheaper", "best", "recommended").forEach(key -> json.add(key, JsonNull.INSTANCE));
        Stream.of("plans", "alternatives").forEach(key -> json.add(key, new JsonArray()));
        return json;
    }

    public JsonObject plan(Plan plan) {
        String unit = balance.before().lossUnit().toLowerCase(Locale.ROOT);
        JsonObject json = new JsonObject();
        json.addProperty("id", PlanGrids.id(balance, plan));
        json.addProperty("objective", plan.objective().id());
        json.addProperty("value", plan.value());
        json.addProperty("value_before", balance.valueBefore(plan));
        json.add("bound", JsonResults.number(plan.bound()));
        json.add("model_bound", JsonResults.number(plan.modelBound()));
        json.addProperty("status", PlanGrids.status(balance, plan));
        json.addProperty("refused", balance.isRefused(plan));
        json.addProperty("among", balance.isListed() || balance.isRefused(plan) ? null : balance.among());
        json.addProperty("saving_" + unit, balance.saving(plan));
        json.add("tap_saving_" + unit, JsonResults.number(plan.tapSaving()));
        json.addProperty("source_change_" + unit, balance.sourceChange(plan));
        json.add("yearly_saving_kwh", JsonResults.number(money.yearlyKwh(plan)));
        json.addProperty("cost", money.cost(plan));
        json.add("payback_years", JsonResults.number(money.paybackYears(plan)));
        json.add("after", JsonResults.flow(plan.after(), false));
        json.add("conditions", JsonResults.array(plan.outlook().conditions(), JsonPlans::condition));
        json.add("moves", JsonResults.array(plan.steps(), this::move));
        json.add("worsens", JsonResults.array(plan.worsens(), JsonPlans::worsening));
        json.add("notes", JsonResults.array(plan.notes(), JsonPrimitive::new));
        return json;
    }

    private static JsonObject condition(Outlook.InCondition condition) {
        JsonObject json = new JsonObject();
        json.addProperty("name", condition.name());
        json.addProperty("binds", condition.binds());
        json.add("before", state(condition.before()));
        json.add("after", condition.after().map(JsonPlans::state).orElse(null));
        return json;
    }

    private static JsonObject state(ConditionState state) {
        JsonObject json = new JsonObject();
        json.addProperty("loss_kw", state.lossKw());
        json.addProperty("min_voltage_pu", state.minPu());
        json.addProperty("max_voltage_pu", state.maxPu());
        json.add("max_loading_pu", JsonResults.number(state.loading()));
        json.addProperty("residual_amps", state.residualAmps());
        json.add("max_voltage_unbalance_percent", JsonResults.number(state.unbalancePercent()));
        json.addProperty("violation_count", state.violations().size());
        json.add(
                "worst_violation",
                state.violations().stream()
                        .findFirst()
                        .map(JsonResults::violation)
                        .orElse(null));
        return json;
    }

    private JsonObject move(Step step) {
        Move move = step.move();
        Bus bus = move.bus();
        JsonObject json = new JsonObject();
        json.addProperty("element", move.part().name());
        json.addProperty("kind", move.part().kind());
        json.add("elements", JsonResults.array(move.part().elements(), each -> new JsonPrimitive(each.getName())));
        json.addProperty("bus", bus.getName());
        json.addProperty("from", move.from());
        json.addProperty("to", move.to());
        json.addProperty("reverses_sequence", move.reversesSequence());
        json.addProperty("between_legs", move.part().betweenLegs());
        json.addProperty("kw", step.kw());
        json.addProperty("amps", step.amps());
        json.addProperty("customers", move.part().customerCount());
        json.addProperty("distance_km", step.distanceKm());
        json.addProperty("map_x", bus.isSetMapX() ? bus.getMapX() : null);
        json.addProperty("map_y", bus.isSetMapY() ? bus.getMapY() : null);
        json.addProperty("outage", step.outage());
        json.addProperty("cost", money.valuation().moves().of(step));
        json.addProperty("note", PlanGrids.note(step));
        return json;
    }

    private static JsonObject uncured(Uncured uncured) {
        JsonObject json = JsonResults.violation(uncured.violation());
        json.addProperty("incurable_because", uncured.hopeless().orElse(null));
        return json;
    }

    private static JsonObject worsening(Worsening worsening) {
        Violation violation = worsening.violation();
        JsonObject json = JsonResults.violation(violation);
        json.add(
                "was_pu",
                JsonResults.number(worsening.was().stream()
                        .map(was -> was * violation.limitPu() / violation.limit())
                        .findFirst()));
        return json;
    }
}
