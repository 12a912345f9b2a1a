package org.phasewright.report.plans;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.common.text.NumberText;
import org.phasewright.common.text.Wording;
import org.phasewright.model.elements.Elements;
import org.phasewright.report.Grid;
import org.phasewright.report.Notation;
import org.phasewright.report.Topic;
import org.phasewright.report.flows.ResultGrids;
import org.phasewright.solver.Objective;
import org.phasewright.solver.plans.Pruning;
import org.phasewright.study.moves.Part;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.Measures;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plans.Step;

/** The plans of a balancing and their steps, as the terminal, the workbench and the report show them. */
public final class PlanGrids {
    public static final String CHEAPER = "C";

    private PlanGrids() {}

    /** "3 moves", or "reactive, 9 moves". */
    public static String title(Plan plan) {
        return (plan.objective().isLoadUnbalance() ? plan.objective().id() + ", " : "")
                + Wording.count(plan.steps().size(), "move");
    }

    /** What a user types to choose the plan: its number of moves, its row among those for unbalance, C for the cheaper one, or A1 for the first alternative. */
    public static String id(Balance balance, Plan plan) {
        if (balance.alternativeNumber(plan) > 0) {
            return "A" + balance.alternativeNumber(plan);
        }
        return balance.isCheaper(plan)
                ? CHEAPER
                : Integer.toString(balance.isCurve() ? plan.steps().size() : row(balance.plans(), plan) + 1);
    }

    /** "saving 2.5000 kW (3.10 %) of loss; the source delivers 2.4000 kW less". */
    public static String saving(Balance balance, Plan plan, Notation notation) {
        double change = balance.sourceChange(plan);
        String unit = " " + balance.before().lossUnit();
        if (plan.steps().isEmpty()) {
            return "which leaves the feeder as it is";
        }
        return (Measures.isCure(balance.objective()) ? cure(balance, plan) + ", and " : "")
                + (balance.saving(plan) < 0
                                && !notation.loss(-balance.saving(plan)).equals(notation.loss(0))
                        ? "adding "
                        : "saving ")
                + notation.loss(Math.abs(balance.saving(plan)))
                + unit + " (" + notation.percent(Math.abs(balance.savingPercent(plan)))
                + " %) of loss"
                + (notation.full() || !notation.loss(-change).equals(notation.loss(balance.saving(plan)))
                        ? "; the source delivers " + notation.loss(Math.abs(change)) + unit
                                + (change > 0 ? " more" : " less")
                        : "");
    }

    /** A row for each of {@link Balance#offered()}. */
    public static Grid plans(Balance balance, Economics money) {
        String unit = ", " + balance.before().lossUnit();
        Notation notation = money.notation();
        Plan recommended = money.recommended(balance).orElse(null);
        Grid.Columns<Plan> columns = new Grid.Columns<Plan>().left("Plan", plan -> id(balance, plan));
        if (!balance.isCurve()) {
            columns.left("Objective", plan -> plan.objective().id())
                    .right(
                            Topic.INDEX_BEFORE,
                            "Index before, %",
                            plan -> ResultGrids.percent(
                                    plan.objective().unbalance(balance.before().load())))
                    .right("Index after, %", plan -> NumberText.percent(plan.value()));
        }
        columns.right(
                Topic.MOVES, "Moves", plan -> Integer.toString(plan.steps().size()));
        if (Measures.isCure(balance.objective())) {
            columns.right(heading(balance), plan -> Measures.format(plan.objective(), plan.value()))
                    .right(
                            "Violations",
                            plan -> Integer.toString(plan.after().violations().size()));
        }
        columns.right(
                        Topic.LOSS,
                        "Loss" + unit,
                        plan -> notation.total(plan.after().loss()))
                .right("Saving" + unit, plan -> notation.loss(balance.saving(plan)))
                .right(Topic.SAVING_PERCENT, "Saving, %", plan -> notation.percent(balance.savingPercent(plan)));
        if (balance.objective() == Objective.LOSSES) {
            columns.right(Topic.PER_ADDED_MOVE, "Per added move", plan -> perAddedMove(balance, plan, notation));
        }
        if (!balance.before().detail().controls().isEmpty()) {
            columns.right(
                    Topic.BY_TAPS,
                    "By taps" + unit,
                    plan -> plan.tapSaving().stream()
                            .mapToObj(notation::loss)
                            .findFirst()
                            .orElse(""));
        }
        return columns.right(
                        Topic.SOURCE,
                        "Source" + unit,
                        plan -> (balance.sourceChange(plan) > 0 ? "+" : "") + notation.loss(balance.sourceChange(plan)))
                .right(
                        "kWh a year",
                        plan -> money.yearlyKwh(plan).stream()
                                .mapToObj(notation::energy)
                                .findFirst()
                                .orElse("unknown"))
                .right(Topic.COST, "Cost", plan -> notation.money(money.cost(plan)))
                .right(
                        Topic.PAYBACK,
                        "Payback, y",
                        plan -> plan.steps().isEmpty() ? "" : ResultGrids.optional(money.paybackYears(plan), 1, 2))
                .left(Topic.LEFT_TO_GAIN, "Left to gain", plan -> left(balance, plan, notation))
                .left(
                        Topic.STATUS,
                        "Status",
                        plan -> balance.alternativeNumber(plan) > 0
                                ? "alternative"
                                : status(balance, plan) + (plan == recommended ? ", recommended" : ""))
                .of(balance.offered());
    }

    /** "Residual current, A". */
    public static String heading(Balance balance) {
        String name = balance.objective() == Objective.VIOLATIONS ? "size" : Measures.name(balance.objective());
        return Character.toUpperCase(name.charAt(0)) + name.substring(1) + ", "
                + Measures.unit(balance.objective(), balance.before());
    }

    /** How much more another plan of its size could gain, in words that keep a proof apart from an estimate. */
    static String left(Balance balance, Plan plan, Notation notation) {
        if (plan.isOptimal()) {
            return "none, proved";
        }
        // A bound of zero says less than an estimate, except for load unbalance, which comes that near to it.
        OptionalDouble proved = plan.bound().stream()
                .filter(bound -> bound > 0 || plan.objective().isLoadUnbalance())
                .findFirst();
        OptionalDouble bound = proved.isPresent() ? proved : plan.modelBound();
        if (bound.isEmpty()) {
            return row(balance.plans(), plan) < 0 ? "" : "unknown";
        }
        double gap = plan.value() - bound.getAsDouble();
        if (gap <= Pruning.TIE * plan.value()) {
            return proved.isPresent() ? "none, proved" : "none found";
        }
        return (proved.isPresent() ? "up to " : "perhaps ")
                + (plan.objective() == Objective.LOSSES ? notation.loss(gap) : Measures.format(plan.objective(), gap))
                + " " + Measures.unit(plan.objective(), balance.before()) + (proved.isPresent() ? ", proved" : "");
    }

    /** By identity, since comparing plans would compare whole flows. */
    private static <T> int row(List<T> rows, T wanted) {
        return IntStream.range(0, rows.size())
                .filter(i -> rows.get(i) == wanted)
                .findFirst()
                .orElse(-1);
    }

    private static String perAddedMove(Balance balance, Plan plan, Notation notation) {
        if (row(balance.plans(), plan) < 0 || plan.steps().isEmpty()) {
            return "";
        }
        int row = row(balance.plans(), plan);
        Plan smaller = row == 0 ? balance.unchanged() : balance.plans().get(row - 1);
        return notation.loss((balance.saving(plan) - balance.saving(smaller))
                / (plan.steps().size() - smaller.steps().size()));
    }

    /** A row for each step, in the order of work. */
    public static Grid steps(Plan plan, Notation notation) {
        List<Step> steps = plan.steps();
        Grid.Columns<Step> columns =
                new Grid.Columns<Step>().right("Step", step -> Integer.toString(row(steps, step) + 1));
        if (steps.stream().anyMatch(step -> step.hazard().isPresent())) {
            columns.right("Outage", step -> Integer.toString(step.outage()));
        }
        columns.left("Element", step -> step.move().part().name())
                .left(Topic.KIND, "Kind", step -> step.move().part().kind())
                .left("From", step -> step.move().from())
                .left("To", step -> step.move().to())
                .right(plan.after().period().allSteps() ? "Mean kW" : "kW", step -> NumberText.fixed(step.kw(), 1))
                .right(
                        Topic.CURRENT,
                        plan.after().period().allSteps() ? "A at peak loss" : "A",
                        step -> NumberText.fixed(step.amps(), 1))
                .right(
                        Topic.CUSTOMERS,
                        "Customers",
                        step -> Integer.toString(step.move().part().customerCount()))
                .left(Topic.BUS, "At bus", step -> step.move().bus().getName())
                .right(Topic.DISTANCE, notation.distanceUnit(), step -> notation.distance(step.distanceKm()));
        if (Measures.isCure(plan.objective())) {
            columns.right(
                    switch (plan.objective()) {
                        case VIOLATIONS -> "Size after, pu";
                        case RESIDUAL_CURRENT -> "Residual after, A";
                        default -> "Unbalance after, %";
                    },
                    step -> Double.isFinite(step.valueAfter())
                            ? Measures.format(plan.objective(), step.valueAfter())
                            : "");
        }
        return columns.right(
                        Topic.LOSS,
                        "Loss after",
                        step -> Double.isFinite(step.lossAfter()) ? notation.total(step.lossAfter()) : "")
                .left(Topic.NOTE, "Note", PlanGrids::note)
                .of(steps);
    }

    /** What the crew must know of a step. */
    public static String note(Step step) {
        Part part = step.move().part();
        Stream<String> own = Stream.of(
                step.move().reversesSequence() ? "Reverses the phase sequence." : "",
                part.betweenLegs() ? "Between the legs of its service." : "",
                part.elements().size() > 1
                        ? "Moves "
                                + part.elements().stream().map(Elements::name).collect(Collectors.joining(", ")) + "."
                        : "",
                step.sequel().orElse(""),
                step.hazard()
                        .map(hazard -> "Make the next step in the same outage: stopping here leaves " + hazard + ".")
                        .orElse(""),
                step.meanwhile()
                        .map(excess -> "Make the next step soon: until then it leaves " + excess + ".")
                        .orElse(""));
        return own.filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }

    /** What "optimal" is the best of. */
    public static String among(Balance balance) {
        if (balance.isListed()) {
            return "The moves were listed, and no better ones were searched for.";
        }
        return (balance.plans().stream().anyMatch(Plan::isOptimal)
                        ? "Optimal means proved best among "
                        : "The search was among ")
                + balance.among() + "."
                + (balance.plans().stream()
                                .anyMatch(plan ->
                                        !plan.isOptimal() && plan.modelBound().isPresent())
                        ? " What is left to gain is with as many moves. Unless it says proved, it comes from a model with the voltages held, and a better plan may exist."
                        : "");
    }

    /** "taking the residual current from 80.00 to 2.00 A". */
    static String cure(Balance balance, Plan plan) {
        Objective objective = plan.objective();
        return "taking the "
                + (objective == Objective.VIOLATIONS
                        ? "violations from " + balance.before().violations().size() + " to "
                                + plan.after().violations().size() + " and their size"
                        : Measures.name(objective))
                + " from " + Measures.format(objective, balance.valueBefore(plan)) + " to "
                + Measures.format(objective, plan.value()) + " " + Measures.unit(objective, balance.before());
    }

    static String status(Balance balance, Plan plan) {
        return balance.isListed() ? "listed" : plan.status();
    }
}
