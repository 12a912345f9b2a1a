package org.phasewright.report.plans;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.common.text.NumberText;
import org.phasewright.common.text.Wording;
import org.phasewright.report.Grid;
import org.phasewright.report.Lines;
import org.phasewright.report.Topic;
import org.phasewright.report.flows.ResultGrids;
import org.phasewright.report.flows.TextResults;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.Outlook;
import org.phasewright.study.plans.Plan;

/** The result of balancing for the terminal: what is wrong, what to do, and what that gives. */
public record BalanceText(Balance balance, Economics money) {
    /** The lines of one screen. */
    private static final int SCREEN = 40;

    private static final int BRIEF_STEPS = 6;
    private static final int BRIEF_PLANS = 7;
    private static final int BRIEF_CONDITIONS = 4;

    /** In the full text, plans of up to so many moves are listed with their steps. */
    private static final int SMALL_PLAN = 3;

    /** One screen. The notes take what room is left, those on the recommended plan first. */
    public String brief() {
        if (balance.isListed()) {
            return listed();
        }
        Optional<Plan> recommended = money.recommended(balance);
        Plan shown = recommended.orElse(balance.unchanged());
        String top = lead()
                + recommended.map(plan -> "\n" + steps(plan, BRIEF_STEPS)).orElse("") + "\n"
                + conditions(shown, BRIEF_CONDITIONS) + "\n" + heading() + briefPlans(shown);
        List<String> notes = Stream.of(
                        stepNotes(shown).limit(BRIEF_STEPS),
                        shown.notes().stream(),
                        recommended.isPresent()
                                ? Stream.<String>empty()
                                : balance.best().notes().stream()
                                        .map(note -> "Plan " + PlanGrids.id(balance, balance.best()) + ": " + note),
                        balance.notes().stream())
                .flatMap(each -> each)
                .toList();
        long room = SCREEN - 1 - top.lines().count();
        int fitting = (int) IntStream.rangeClosed(1, notes.size())
                .takeWhile(count ->
                        Lines.notes(notes.stream().limit(count)).lines().count() <= room)
                .count();
        return top + Lines.notes(notes.stream().limit(fitting))
                + "--details gives "
                + (fitting < notes.size() ? Wording.count(notes.size() - fitting, "more note") + ", " : "")
                + "the other plans' moves, all figures and the limits.\n";
    }

    /** @param chosen the plan that goes into files, which is given in full whatever its size; may be null */
    public String full(Plan chosen) {
        if (balance.isListed()) {
            return listed() + TextResults.limits(balance.before());
        }
        Plan recommended = money.recommended(balance).orElse(null);
        StringBuilder text = new StringBuilder(lead()).append("\n");
        text.append(
                recommended == null
                        ? conditions(balance.unchanged(), Integer.MAX_VALUE)
                        : inFull(recommended) + "\n" + effect(recommended));
        text.append("\n")
                .append(heading())
                .append(PlanGrids.plans(balance, money).text())
                .append(Lines.notes(Stream.concat(Stream.of(PlanGrids.among(balance)), balance.notes().stream())));
        for (Plan plan : balance.offered()) {
            boolean alternative = balance.alternativeNumber(plan) > 0;
            boolean listed = alternative
                    || plan == chosen
                    || !balance.isCurve()
                    || plan.steps().size() <= SMALL_PLAN;
            if (plan != recommended
                    && (listed && !plan.steps().isEmpty() || !plan.notes().isEmpty())) {
                text.append("\n")
                        .append(Lines.of((alternative ? "Alternative " : "Plan ") + PlanGrids.id(balance, plan)
                                + (alternative ? ", which the limits refuse: " : ": ") + PlanGrids.title(plan) + ", "
                                + PlanGrids.saving(balance, plan, money.notation())))
                        .append(listed ? inFull(plan) : Lines.notes(plan.notes().stream()))
                        .append(alternative ? effect(plan) : "");
            }
        }
        return text.append(TextResults.limits(balance.before())).toString();
    }

    /** There is no choice to make, so its one plan is given whole. */
    private String listed() {
        return lead() + "\n" + inFull(balance.best()) + "\n" + Lines.of(TextResults.heading(balance.before()))
                + effect(balance.best()) + Lines.notes(balance.notes().stream());
    }

    private String lead() {
        List<String> wrong = new Diagnosis(balance).sentences();
        return (wrong.isEmpty() ? "" : Lines.of(String.join(" ", wrong)) + "\n")
                + Lines.of(money.headline(balance))
                + Lines.of((balance.isListed() ? Optional.of(balance.best()) : money.recommended(balance))
                                .map(plan -> money.worth(plan) + " ")
                                .orElse("")
                        + money.advice(balance))
                + Lines.of("Prices: " + money.prices() + ". " + money.assumption(balance));
    }

    private String heading() {
        return Lines.of(TextResults.heading(balance.before()) + ": balanced by "
                + balance.request().balancer().id() + " in " + NumberText.fixed(balance.seconds(), 1) + " s");
    }

    /** The recommended one with its neighbours, the largest, and an alternative. */
    private String briefPlans(Plan recommended) {
        List<Plan> all = balance.offered();
        int last = balance.plans().size() - 1;
        int middle = IntStream.rangeClosed(0, last)
                .filter(i -> all.get(i).steps().size() == recommended.steps().size())
                .findFirst()
                .orElse(0);
        Set<Integer> rows = IntStream.range(0, all.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        i -> i == last || i == last + 1 ? 0 : i > last ? all.size() : Math.abs(i - middle)))
                .limit(BRIEF_PLANS)
                .collect(Collectors.toSet());
        return PlanGrids.plans(balance, money)
                        .without(Topic.PER_ADDED_MOVE, Topic.BY_TAPS, Topic.SOURCE)
                        .withoutIf(balance.isCurve() && all.size() == last + 1, Topic.MOVES)
                        .only(rows::contains)
                        .fitted(Topic.SAVING_PERCENT, Topic.INDEX_BEFORE, Topic.COST, Topic.LEFT_TO_GAIN, Topic.LOSS)
                        .text()
                + more(all.size() - rows.size(), "more plan");
    }

    private static String more(int count, String noun) {
        return count > 0 ? "  and " + Wording.count(count, noun) + "\n" : "";
    }

    private String steps(Plan plan, int most) {
        Grid grid = PlanGrids.steps(plan, money.notation()).without(Topic.NOTE).only(row -> row < most);
        return (most < Integer.MAX_VALUE
                                ? grid.fitted(Topic.LOSS, Topic.CURRENT, Topic.DISTANCE, Topic.CUSTOMERS, Topic.BUS)
                                : grid)
                        .text()
                + more(plan.steps().size() - most, "more step");
    }

    private static Stream<String> stepNotes(Plan plan) {
        Map<String, List<String>> numbers = new LinkedHashMap<>();
        for (int i = 0; i < plan.steps().size(); i++) {
            numbers.computeIfAbsent(PlanGrids.note(plan.steps().get(i)), note -> new ArrayList<>())
                    .add(Integer.toString(i + 1));
        }
        numbers.remove("");
        return numbers.entrySet().stream()
                .map(note -> (note.getValue().size() > 1 ? "Steps " : "Step ") + String.join(", ", note.getValue())
                        + ": " + note.getKey());
    }

    private String conditions(Plan plan, int most) {
        List<Outlook.InCondition> all = plan.outlook().conditions();
        return ConditionGrid.of(plan, money.notation())
                        .only(row -> row < most || all.get(row).binds())
                        .fitted(Topic.RESIDUAL, Topic.HIGHEST_VOLTAGE, Topic.LOSS)
                        .text()
                + more(
                        (int) all.stream()
                                .skip(most)
                                .filter(each -> !each.binds())
                                .count(),
                        "more condition");
    }

    private String inFull(Plan plan) {
        return (plan.steps().isEmpty() ? "" : steps(plan, Integer.MAX_VALUE))
                + Lines.notes(Stream.concat(stepNotes(plan), plan.notes().stream()));
    }

    private String effect(Plan plan) {
        return ResultGrids.beforeAndAfter(balance.before(), plan.after(), money.notation())
                        .text() + "\n" + conditions(plan, Integer.MAX_VALUE)
                + Lines.notes(ConditionGrid.legend(plan).stream());
    }
}
