package org.phasewright.api.frontend;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Objects;
import org.phasewright.api.KeptPlans;
import org.phasewright.model.Feeder;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.elements.Period;
import org.phasewright.report.ListColumn;
import org.phasewright.report.Notation;
import org.phasewright.report.flows.JsonResults;

/** A feeder's kept plans as they were last assessed, and comparisons of them. */
public final class KeptPlansDisplay {
    private final Feeder feeder;
    private final Notation notation;
    private final List<KeptPlan> stale;

    public KeptPlansDisplay(Feeder feeder, Notation notation) {
        this.feeder = feeder;
        this.notation = notation;
        stale = KeptPlans.stale(feeder);
    }

    public boolean isStale(KeptPlan plan) {
        return stale.contains(plan);
    }

    /** "current", "stale", "applied" or "applied, stale". */
    public String status(KeptPlan plan) {
        return KeptPlans.isApplied(plan, feeder)
                ? isStale(plan) ? "applied, stale" : "applied"
                : isStale(plan) ? "stale" : "current";
    }

    /** A stale plan shows no figures, since they may be wrong by now. */
    public List<ListColumn<KeptPlan>> columns() {
        return List.of(
                ListColumn.text("Plan", plan -> Objects.toString(plan.getName(), "")),
                ListColumn.text("Status", this::status),
                ListColumn.figure(
                        "Moves", plan -> Integer.toString(plan.getMoves().size())),
                ListColumn.figure(
                        "kWh a year",
                        plan -> isStale(plan)
                                ? ""
                                : plan.isSetYearlySavingKwh() ? notation.energy(plan.getYearlySavingKwh()) : "unknown"),
                ListColumn.figure(
                        "Cost",
                        plan -> isStale(plan)
                                ? ""
                                : notation.in(Objects.toString(plan.getCurrency(), ""))
                                        .money(plan.getCost())),
                ListColumn.figure("Worsens", plan -> isStale(plan) ? "" : Integer.toString(plan.getWorsened())),
                ListColumn.text("Loads", plan -> period(plan).label()),
                ListColumn.text("From", plan -> Objects.toString(plan.getOrigin(), "")));
    }

    public static Period period(KeptPlan plan) {
        return new Period(plan.isAllSteps() ? 0 : plan.getStep(), plan.isAllSteps());
    }

    public JsonObject json(KeptPlan plan) {
        JsonObject json = new JsonObject();
        json.addProperty("name", plan.getName());
        json.addProperty("stale", isStale(plan));
        json.addProperty("applied", KeptPlans.isApplied(plan, feeder));
        json.addProperty("objective", plan.getObjective());
        json.addProperty("period", period(plan).label());
        json.addProperty(
                "yearly_saving_kwh", isStale(plan) || !plan.isSetYearlySavingKwh() ? null : plan.getYearlySavingKwh());
        json.addProperty("cost", isStale(plan) ? null : plan.getCost());
        json.add("moves", JsonResults.array(plan.getMoves(), move -> {
            JsonObject stored = new JsonObject();
            stored.addProperty("element", move.getElement());
            stored.addProperty("from", move.getFrom());
            stored.addProperty("to", move.getTo());
            return stored;
        }));
        return json;
    }
}
