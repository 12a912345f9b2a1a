package org.phasewright.report.plans;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.phasewright.common.text.NumberText;
import org.phasewright.common.text.Wording;
import org.phasewright.model.elements.Elements;
import org.phasewright.report.Grid;
import org.phasewright.report.Lines;
import org.phasewright.report.flows.JsonResults;
import org.phasewright.solver.Objective;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.Measures;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.robustness.Robustness;
import org.phasewright.study.robustness.Uncertainty;
import org.phasewright.study.robustness.Variants.Outcome;

/** Whether a plan will hold, for people and for programs. */
public record RobustnessReport(Balance balance, Plan plan, Robustness found) {
    public static final String TITLE = "Will the plan hold?";

    private static final int NAMED_CHECKS = 3;

    private String unit() {
        return balance.before().lossUnit();
    }

    private boolean hasOwnObjective() {
        return plan.objective() != Objective.LOSSES;
    }

    public String verdict() {
        if (found.trials().isEmpty()) {
            return "No trial on uncertain data has a solution, so the feeder is at the limit of what it can carry.";
        }
        List<String> first = found.checks().stream()
                .filter(check -> check.share() > 0)
                .limit(NAMED_CHECKS)
                .map(check -> check.move().part().name())
                .toList();
        return "The plan lowers the " + Measures.name(plan.objective()) + " in " + found.gaining() + " of "
                + Wording.count(found.trials().size(), "trial")
                + (found.trials().size() < 10 ? ". It saves from about " : ". In nine of ten it saves from ")
                + figure(found.quantile(Outcome::saving, 0.05)) + " to "
                + figure(found.quantile(Outcome::saving, 0.95)) + " " + unit() + "."
                + (plan.objective() == Objective.VIOLATIONS
                        ? " Trials that it leaves free of violations: "
                                + found.trials().stream()
                                        .filter(trial -> trial.valueAfter() == 0)
                                        .count() + "."
                        : "")
                + (first.isEmpty() ? "" : " Check in the field first: " + String.join(", ", first) + ".");
    }

    private static String figure(double value) {
        return NumberText.fixed(value, Math.abs(value) < 1 ? 4 : Math.abs(value) < 100 ? 2 : 1);
    }

    public Grid cases() {
        Grid grid = hasOwnObjective()
                ? Grid.of(
                        "lrr",
                        "Case",
                        "Saving",
                        Elements.words(Measures.name(plan.objective())) + ", "
                                + Measures.unit(plan.objective(), balance.before()))
                : Grid.of("lr", "Case", "Saving");
        add(grid, "As studied", new Outcome(balance.saving(plan), balance.valueBefore(plan), plan.value()), unit());
        found.levels()
                .forEach(level -> add(
                        grid,
                        Elements.words(level.id()) + " load: " + level.label(),
                        level.outcome().orElse(null),
                        "kW"));
        if (!found.trials().isEmpty()) {
            add(grid, "Uncertain data: worst in twenty", atQuantile(0.05), unit());
            add(grid, "Uncertain data: median", atQuantile(0.5), unit());
            add(grid, "Uncertain data: best in twenty", atQuantile(0.95), unit());
        }
        found.holdout()
                .ifPresent(holdout -> add(grid, "Second half, planned on the first", holdout.onSecond(), unit()));
        return grid;
    }

    /** Each figure on its own: a low saving goes with high values of the objective. */
    private Outcome atQuantile(double share) {
        return new Outcome(
                found.quantile(Outcome::saving, share),
                found.quantile(Outcome::valueBefore, 1 - share),
                found.quantile(Outcome::valueAfter, 1 - share));
    }

    private void add(Grid grid, String label, Outcome outcome, String unit) {
        List<String> cells = outcome == null
                ? List.of(label, "no solution", "")
                : List.of(
                        label,
                        figure(outcome.saving()) + " " + unit,
                        Measures.format(plan.objective(), outcome.valueBefore()) + " to "
                                + Measures.format(plan.objective(), outcome.valueAfter()));
        grid.rows().add(cells.subList(0, grid.alignment().length()));
    }

    public Grid checks() {
        return new Grid.Columns<Robustness.Check>()
                .right("Step", check -> Integer.toString(check.step()))
                .left("Check the phase of", check -> check.move().part().name())
                .left("Recorded", check -> check.move().from())
                .right(
                        "Saving if wrong, " + unit(),
                        check -> figure(check.ifWrong().saving()))
                .right("Gain at risk, %", check -> NumberText.fixed(100 * check.share(), 0))
                .of(found.checks());
    }

    public List<String> notes() {
        Uncertainty given = found.uncertainty();
        List<String> notes = new ArrayList<>(
                List.of("In each trial every load is off by an error of its own, with a standard deviation of "
                        + NumberText.brief(given.loadPercent()) + " %, and "
                        + NumberText.brief(given.phasePercent()) + " % of the phase records are wrong (seed "
                        + given.seed() + ")."
                        + (found.sampledSteps() == 0
                                ? ""
                                : " Trials are estimates from " + found.sampledSteps() + " of the steps.")
                        + (found.unsolved() == 0 ? "" : " " + found.unsolved() + " more had no solution.")));
        found.holdout()
                .ifPresent(holdout -> notes.add("Made on the first " + Wording.count(holdout.firstSteps(), "step")
                        + " alone, the plan has " + Wording.count(holdout.moves(), "move") + ", "
                        + holdout.sharedMoves()
                        + " of them as in this one. It saves " + figure(holdout.savingOnFirst()) + " " + unit()
                        + " there and " + figure(holdout.onSecond().saving()) + " on the other " + holdout.secondSteps()
                        + ", where this plan saves " + figure(holdout.chosenOnSecond()) + "."));
        notes.addAll(found.notes());
        return notes;
    }

    public String text() {
        return "\n" + TITLE + " (plan " + PlanGrids.id(balance, plan) + ")\n" + Lines.wrap("  ", "  ", verdict())
                + cases().text()
                + (found.checks().isEmpty() ? "" : "\n" + checks().text())
                + Lines.notes(notes().stream());
    }

    public JsonObject json() {
        String saving = "saving_" + unit().toLowerCase(Locale.ROOT);
        JsonObject json = new JsonObject();
        json.addProperty("plan", PlanGrids.id(balance, plan));
        json.addProperty("load_error_percent", found.uncertainty().loadPercent());
        json.addProperty("phase_error_percent", found.uncertainty().phasePercent());
        json.addProperty("seed", found.uncertainty().seed());
        json.addProperty("trials", found.trials().size());
        json.addProperty("unsolved", found.unsolved());
        json.addProperty("gaining", found.gaining());
        found.levels()
                .forEach(level -> json.add(
                        level.id(),
                        level.outcome()
                                .map(outcome -> json(outcome, "saving_kw"))
                                .orElse(null)));
        new TreeMap<>(Map.of("low", 0.05, "median", 0.5, "high", 0.95))
                .forEach((key, share) ->
                        json.add(key, found.trials().isEmpty() ? null : json(atQuantile(share), saving)));
        json.add(
                "second_half",
                found.holdout()
                        .map(holdout -> {
                            JsonObject half = json(holdout.onSecond(), saving);
                            half.addProperty("steps", holdout.secondSteps());
                            half.addProperty("moves", holdout.moves());
                            half.addProperty("shared_moves", holdout.sharedMoves());
                            half.addProperty("chosen_" + saving, holdout.chosenOnSecond());
                            return half;
                        })
                        .orElse(null));
        json.add("check_first", JsonResults.array(found.checks(), check -> {
            JsonObject move = json(check.ifWrong(), saving);
            move.addProperty("element", check.move().part().name());
            move.addProperty("step", check.step());
            move.addProperty("at_risk_percent", 100 * check.share());
            return move;
        }));
        json.add("notes", JsonResults.array(notes(), JsonPrimitive::new));
        return json;
    }

    private static JsonObject json(Outcome outcome, String savingKey) {
        JsonObject json = new JsonObject();
        json.addProperty(savingKey, outcome.saving());
        json.addProperty("value_before", outcome.valueBefore());
        json.addProperty("value", outcome.valueAfter());
        return json;
    }
}
