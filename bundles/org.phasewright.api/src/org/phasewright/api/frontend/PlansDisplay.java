package org.phasewright.api.frontend;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.phasewright.api.MovePlan;
import org.phasewright.api.Plans;
import org.phasewright.api.Prices;
import org.phasewright.api.internal.Contents;
import org.phasewright.common.text.NumberText;
import org.phasewright.diagram.Chart;
import org.phasewright.report.Grid;
import org.phasewright.report.ListColumn;
import org.phasewright.report.Notation;
import org.phasewright.report.Topic;
import org.phasewright.report.pictures.Charts;
import org.phasewright.report.plans.BalanceText;
import org.phasewright.report.plans.ConditionGrid;
import org.phasewright.report.plans.Diagnosis;
import org.phasewright.report.plans.Economics;
import org.phasewright.report.plans.JsonPlans;
import org.phasewright.report.plans.PlanGrids;
import org.phasewright.solver.Objective;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.plans.Measures;
import org.phasewright.study.plans.Plan;

/** The result of balancing as texts, tables and charts. */
public final class PlansDisplay {
    private final Plans plans;
    private final Balance balance;
    private final Economics money;

    /** @param notation its currency counts only where the prices name none */
    public PlansDisplay(Plans plans, Notation notation) {
        this.plans = plans;
        balance = Contents.of().balance(plans);
        money = money(plans.prices(), notation);
    }

    static Economics money(Prices prices, Notation notation) {
        return new Economics(Contents.of().valuation(prices), notation.in(prices.currency()));
    }

    /** One screen of a terminal. */
    public String brief() {
        return new BalanceText(balance, money).brief();
    }

    /** @param chosen is given in full whatever its size */
    public String full(Optional<MovePlan> chosen) {
        return new BalanceText(balance, money)
                .full(chosen.map(Contents.of()::plan).orElse(null));
    }

    public JsonObject json(String feeder) {
        return new JsonPlans(balance, money).of(feeder);
    }

    /** What is wrong with the feeder before any move; empty if nothing is. */
    public String diagnosis() {
        return String.join(" ", new Diagnosis(balance).sentences());
    }

    /** What the chosen plan is worth, or why none is recommended. */
    public String advice(Optional<MovePlan> chosen) {
        String cut = balance.cutShort() ? "The search was cut short. " : "";
        MovePlan plan = chosen.filter(each -> !each.moves().isEmpty()).orElse(null);
        if (plan == null) {
            return cut + money.headline(balance) + " " + money.advice(balance)
                    + (balance.best().steps().isEmpty() ? "" : " To use a plan all the same, choose it below.");
        }
        return cut
                + (chosen.equals(plans.recommended())
                        ? "Recommended: "
                        : plan.isRefused() ? "Refused by the limits: " : "Chosen: ")
                + worth(plan);
    }

    /** Its moves, what it saves and how soon it pays. Of listed moves, also whether they keep the limits. */
    public String worth(MovePlan plan) {
        Plan held = Contents.of().plan(plan);
        return PlanGrids.title(held) + ", " + PlanGrids.saving(balance, held, money.notation()) + ". "
                + (held.steps().isEmpty() ? "" : money.worth(held))
                + (balance.refusesListed() ? " " + money.advice(balance) : "");
    }

    /** All that there is to read about the result and the chosen plan. */
    public List<String> notes(Optional<MovePlan> chosen) {
        Optional<Plan> plan = chosen.map(Contents.of()::plan);
        return Stream.of(
                        new Diagnosis(balance).sentences(),
                        plan.map(Plan::notes).orElse(List.of()),
                        plan.flatMap(ConditionGrid::legend).stream().toList(),
                        balance.notes(),
                        List.of(
                                money.advice(balance) + " Prices: " + money.prices() + ". " + money.assumption(balance),
                                PlanGrids.among(balance)))
                .flatMap(List::stream)
                .toList();
    }

    /** For a narrow list of {@link Plans#offered}. The other figures are under each plan's before and after. */
    public List<ListColumn<MovePlan>> columns() {
        boolean bounded = balance.plans().stream()
                .anyMatch(plan -> plan.bound().isPresent() || plan.modelBound().isPresent());
        Grid grid = PlanGrids.plans(balance, money)
                .without(
                        Topic.PER_ADDED_MOVE,
                        Topic.INDEX_BEFORE,
                        Topic.SAVING_PERCENT,
                        Topic.LOSS,
                        Topic.BY_TAPS,
                        Topic.SOURCE,
                        Topic.COST,
                        Topic.STATUS)
                .withoutIf(!bounded, Topic.LEFT_TO_GAIN)
                .withoutIf(balance.isCurve(), Topic.MOVES)
                .withoutIf(Measures.isCure(balance.objective()), Topic.PAYBACK);
        List<ListColumn<MovePlan>> columns = new ArrayList<>(ListColumn.of(grid, plans.offered()));
        MovePlan recommended = plans.recommended().orElse(null);
        columns.set(0, ListColumn.text(balance.isCurve() ? "Moves" : "Plan", MovePlan::id));
        columns.add(
                2,
                ListColumn.text(
                        "Status",
                        plan -> plan == recommended
                                ? "recommended"
                                : plan.isRefused() ? "alternative" : plan.isOptimal() ? "optimal" : "best found"));
        return columns;
    }

    /** Point 0 is the feeder as it stands, and the others are {@link Plans#all}. */
    public Chart curve(Optional<MovePlan> chosen) {
        return Charts.curve(balance, chosen.map(Contents.of()::plan).orElse(null));
    }

    /** Whether its objective is to cure something, and not to save loss or even out load. */
    public static boolean isCure(String objective) {
        return Measures.isCure(BalanceRequest.objectives(objective).get(0));
    }

    /** Empty for an objective that has a plan for each number of moves. */
    public static OptionalInt fixedPlanCount(String objective) {
        List<Objective> meant = BalanceRequest.objectives(objective);
        return meant.get(0).isLoadUnbalance() ? OptionalInt.of(meant.size()) : OptionalInt.empty();
    }

    /** What the best plan takes off a cure's objective, or else the loss that it saves. */
    public double gain() {
        Plan best = balance.best();
        return Measures.isCure(balance.objective()) ? balance.valueBefore(best) - best.value() : balance.saving(best);
    }

    /** For a ranking of feeders: before, after, the saving, its share, the best plan's moves, the recommended one's, and a remark. */
    public List<String> rankingCells() {
        Plan best = balance.best();
        boolean cure = Measures.isCure(balance.objective());
        return List.of(
                cure
                        ? withUnit(balance.valueBefore(best))
                        : NumberText.fixed(balance.before().loss(), 4),
                cure ? withUnit(best.value()) : NumberText.fixed(best.after().loss(), 4),
                NumberText.fixed(balance.saving(best), 4),
                NumberText.fixed(balance.savingPercent(best), 2),
                Integer.toString(best.moves().size()),
                money.recommended(balance)
                        .map(plan -> Integer.toString(plan.steps().size()))
                        .orElse(balance.cutShort() ? "" : "0"),
                balance.cutShort() ? "cut short" : "");
    }

    private String withUnit(double value) {
        return Measures.format(balance.objective(), value) + " " + Measures.unit(balance.objective(), balance.before());
    }
}
