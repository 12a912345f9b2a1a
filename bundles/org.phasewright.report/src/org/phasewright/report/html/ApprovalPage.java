package org.phasewright.report.html;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.common.text.NumberText;
import org.phasewright.common.text.Wording;
import org.phasewright.report.Grid;
import org.phasewright.report.Notation;
import org.phasewright.report.flows.Finding;
import org.phasewright.report.flows.ResultGrids;
import org.phasewright.report.plans.Diagnosis;
import org.phasewright.report.plans.Economics;
import org.phasewright.report.plans.PlanGrids;
import org.phasewright.solver.Objective;
import org.phasewright.study.moves.Part;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plans.Step;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.Violation;

/** The first page of a report, for whoever approves: why, what, cost and benefit. */
record ApprovalPage(Balance balance, Plan plan, Economics money, PlanMaps maps) {
    /** More would not leave the map enough of the page. */
    private static final int MOST_STEPS = 10;

    /** With a longer name the two tables stand one above the other, which leaves room for fewer steps. */
    private static final int LONG_NAME = 30;

    private static final int MOST_LONG_STEPS = 3;
    /** Of the cautions together. */
    private static final int MOST_LETTERS = 520;

    /** @param held the verdict of the trials on uncertain data */
    String html(String feeder, String date, Optional<String> held) {
        Notation notation = money.notation();
        List<String> notes = Stream.concat(balance.before().warnings().stream(), plan.notes().stream())
                .toList();
        int shown = (int) IntStream.rangeClosed(1, notes.size())
                .takeWhile(count -> notes.subList(0, count).stream()
                                .mapToInt(note -> Math.max(120, note.length()))
                                .sum()
                        <= MOST_LETTERS)
                .count();
        return Html.tag(
                "section",
                "approval",
                Html.tag(
                                "header",
                                "",
                                Html.tag(
                                                "h1",
                                                feeder.length() > LONG_NAME + 10 ? "long" : "",
                                                "Phase balancing: " + Html.name(feeder))
                                        + Html.tag("p", "date", date))
                        + Html.heading("Why")
                        + Html.paragraph("", why())
                        + Html.heading("Cost and benefit")
                        + tiles()
                        + Html.paragraph("", effect() + left() + " " + standing())
                        + Html.tag(
                                "div",
                                "pair",
                                Html.tag("div", "", Html.heading("What") + what())
                                        + Html.tag(
                                                "div",
                                                "",
                                                Html.heading("Effect")
                                                        + Html.table(
                                                                ResultGrids.essentials(
                                                                        balance.before(), plan.after(), notation),
                                                                0)))
                        + Html.paragraphs("caution", notes.subList(0, shown))
                        + (notes.size() > shown
                                ? Html.paragraph(
                                        "caution",
                                        "The appendix has "
                                                + Wording.count(
                                                        notes.size() - shown,
                                                        shown == 0 ? "caution" : "further caution")
                                                + ".")
                                : "")
                        + Html.paragraphs("", held.stream().toList())
                        + maps.whole(680, 330)
                        + Html.paragraph("muted", "Prices: " + money.prices() + ". " + money.assumption(balance))
                        + Html.signatures("Prepared by", "Approved by", "Date"));
    }

    private String why() {
        List<Finding> findings = Finding.of(balance.before(), money.notation());
        String wrong = findings.stream()
                .filter(each -> each.status() == Finding.Status.VIOLATED)
                .map(each -> each.topic() + " is " + each.figure() + " (" + each.remark() + "). ")
                .collect(Collectors.joining());
        Flow today = balance.before();
        return (wrong.isEmpty() ? "No limit is passed as studied. " : wrong)
                + new Diagnosis(balance)
                        .elsewhere()
                        .map(sentence -> sentence + " ")
                        .orElse("")
                + (today.period().allSteps() ? "Over " : "At ") + today.loads() + " the feeder loses "
                + money.notation().total(today.loss()) + " " + today.lossUnit()
                + today.currentUnbalancePercent().stream()
                        .mapToObj(percent -> ", and the phase currents at its head are up to "
                                + NumberText.fixed(percent, 1) + " % off their mean")
                        .findFirst()
                        .orElse("")
                + ".";
    }

    private String tiles() {
        Notation notation = money.notation();
        double yearly = money.yearlySaving(plan);
        int outages = plan.steps().stream().mapToInt(Step::outage).max().orElse(0);
        return Html.tag(
                "div",
                "tiles",
                tile(
                                Wording.count(plan.steps().size(), "move"),
                                "in " + Wording.count(outages, "outage") + ", for "
                                        + Wording.count(customers(), "customer"))
                        + tile(notation.money(money.cost(plan)), "cost of the work")
                        + tile(
                                notation.money(Math.abs(yearly)),
                                money.yearlyKwh(plan).isEmpty()
                                        ? "a year, since the saving is unknown"
                                        : (yearly < 0 ? "a year in further loss, " : "a year in loss saved, ")
                                                + notation.energy(Math.abs(
                                                        money.yearlyKwh(plan).getAsDouble())) + " kWh")
                        + money.paybackYears(plan).stream()
                                .mapToObj(years -> tile(notation.years(years), "to pay back"))
                                .findFirst()
                                .orElse(tile("No payback", "from loss alone")));
    }

    /** One who is moved twice counts once. */
    private int customers() {
        return Part.customerCount(plan.moves().stream()
                .flatMap(move -> move.part().customers().stream())
                .distinct()
                .toList());
    }

    private static String tile(String figure, String caption) {
        return Html.tag("div", "", Html.tag("strong", "", Html.text(figure)) + Html.text(caption));
    }

    private String effect() {
        return plan.steps().isEmpty()
                ? "This plan leaves the feeder as it is."
                : "A plan of " + Wording.count(plan.steps().size(), "move")
                        + (plan.objective().isLoadUnbalance()
                                ? " for the least " + plan.objective().id() + " variance index, "
                                : ", ")
                        + PlanGrids.saving(balance, plan, money.notation()) + ".";
    }

    /** A cure says this among its notes. */
    private String left() {
        List<Violation> left = plan.after().violations();
        return left.isEmpty()
                        || plan.objective() == Objective.VIOLATIONS
                                && !plan.steps().isEmpty()
                ? ""
                : " It leaves " + Wording.count(left.size(), "violation") + ", at worst " + left.get(0) + ".";
    }

    /** How the plan stands to the recommendation. */
    private String standing() {
        if (balance.isListed()) {
            return money.advice(balance);
        }
        return money.recommended(balance)
                        .map(best -> best == plan)
                        .orElse(plan.steps().isEmpty() && !balance.cutShort())
                ? "This is the recommended plan."
                : (balance.alternativeNumber(plan) > 0
                                ? "This is an alternative that the limits refuse. "
                                : "This is not the recommended plan. ")
                        + money.headline(balance);
    }

    private String what() {
        Grid grid = Grid.of("rlllr", "Step", "Element", "Kind", "Phase", "Customers");
        int most = plan.moves().stream()
                        .limit(MOST_STEPS)
                        .anyMatch(move -> move.part().name().length() > LONG_NAME)
                ? MOST_LONG_STEPS
                : MOST_STEPS;
        plan.moves().stream()
                .limit(plan.steps().size() > most ? most - 1 : most)
                .forEach(move -> grid.add(
                        Integer.toString(grid.rows().size()),
                        move.part().name(),
                        move.part().kind(),
                        (move.part().betweenLegs() ? "leg " : "") + move.from() + " → " + move.to(),
                        Integer.toString(move.part().customerCount())));
        return plan.steps().isEmpty()
                ? Html.paragraph("", "No move.")
                : Html.table(grid)
                        + (plan.steps().size() > most
                                ? Html.paragraph(
                                        "muted",
                                        "Steps " + most + " to " + plan.steps().size() + " are on their cards.")
                                : "");
    }
}
