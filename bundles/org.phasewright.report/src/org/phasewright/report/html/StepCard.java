package org.phasewright.report.html;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.common.text.NumberText;
import org.phasewright.common.text.Wording;
import org.phasewright.model.Bus;
import org.phasewright.model.Capacitor;
import org.phasewright.model.LeggedShunt;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.topology.Legs;
import org.phasewright.report.Notation;
import org.phasewright.report.plans.PlanGrids;
import org.phasewright.study.moves.Move;
import org.phasewright.study.moves.Part;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plans.Step;

/** One step as a crew takes it along. It stands on its own, since cards are handed out singly. */
record StepCard(Plan plan, int number, Notation notation, PlanMaps maps) {
    private static final int MOST_NAMES = 60;

    /** @param reference the feeder and the date */
    String html(String reference) {
        Step step = plan.steps().get(number - 1);
        Move move = step.move();
        String kind = move.part().betweenLegs() ? "leg" : move.from().length() == 1 ? "phase" : "phases";
        String note = PlanGrids.note(step);
        return Html.tag(
                "section",
                "card",
                Html.tag(
                                "header",
                                "",
                                Html.tag("span", "number", Integer.toString(number))
                                        + Html.tag(
                                                "h3",
                                                "",
                                                "Move " + Html.text(move.part().kind()) + " "
                                                        + Html.name(move.part().name()) + " "
                                                        + Html.tag(
                                                                "span",
                                                                "whole",
                                                                "from " + kind + " " + phases(move.from()) + " to "
                                                                        + phases(move.to()))))
                        + Html.tag(
                                "div",
                                "body",
                                Html.tag("figure", "", maps.around(step, 370, 250))
                                        + Html.tag(
                                                "div",
                                                "",
                                                facts(step) + Html.tag("figure", "", maps.locating(step, 270, 140))))
                        + (note.isEmpty() ? "" : Html.paragraph("caution", note))
                        + affected(move.part())
                        + Html.tag(
                                "p",
                                "checks",
                                Stream.of(
                                                "Customers told",
                                                "Found on " + move.from(),
                                                "Now on " + move.to(),
                                                move.from().length() == 3 ? "Rotation checked" : "Voltage checked",
                                                "Records updated")
                                        .map(check -> Html.tag(
                                                "span", "whole", Html.tag("span", "box", "") + Html.text(check)))
                                        .collect(Collectors.joining(" ")))
                        + Html.signatures("Done by", "Date and time", "Checked by")
                        + Html.tag(
                                "p",
                                "muted",
                                Html.text(reference + " · step " + number + " of "
                                        + plan.steps().size() + ". The map "
                                        + (maps.locates(step) ? "" : "is a sketch, and ")
                                        + "gives rated kW. If it is not found on "
                                        + move.from()
                                        + ", stop and ask the planner.")));
    }

    private static String phases(String phases) {
        return phases.chars()
                .mapToObj(phase -> Html.tag("strong", "phase " + (char) phase, Character.toString(phase)))
                .collect(Collectors.joining());
    }

    private String facts(Step step) {
        Move move = step.move();
        Bus bus = move.bus();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("At bus", bus.getName());
        if (bus.isSetMapX() && bus.isSetMapY()) {
            facts.put("Map x, y", coordinate(bus.getMapX()) + ", " + coordinate(bus.getMapY()));
        }
        if (step.distanceKm() > 0) {
            facts.put("From the source", notation.distance(step.distanceKm()) + " " + notation.distanceUnit());
        }
        if (move.from().length() > 1) {
            facts.put("Connections", connections(move));
        }
        boolean overTime = plan.after().period().allSteps();
        if (move.element() instanceof Capacitor capacitor) {
            facts.put("Rating", NumberText.brief(capacitor.getKvar()) + " kvar");
        } else {
            facts.put(
                    Elements.words((overTime ? "mean " : "")
                            + (step.kw() < 0 ? "generation" : "load")
                            + (overTime ? "" : " as studied")),
                    NumberText.fixed(Math.abs(step.kw()), 1) + " kW");
        }
        facts.put(overTime ? "Current at peak loss" : "Current", NumberText.fixed(step.amps(), 1) + " A");
        int[] together = IntStream.rangeClosed(1, plan.steps().size())
                .filter(other -> plan.steps().get(other - 1).outage() == step.outage())
                .toArray();
        facts.put(
                "Outage " + step.outage(),
                together.length == 1
                        ? "this step alone"
                        : "steps " + together[0] + " to " + together[together.length - 1] + " together");
        return Html.tag(
                "dl",
                "",
                facts.entrySet().stream()
                        .map(fact -> Html.tag("dt", "", Html.text(fact.getKey()))
                                + Html.tag("dd", "", Html.name(fact.getValue())))
                        .collect(Collectors.joining()));
    }

    private static String connections(Move move) {
        String from = move.from();
        boolean oneLeg = from.length() == 2
                && move.part().elements().size() == 1
                && move.element() instanceof LeggedShunt shunt
                && Legs.of(shunt).size() == 1;
        // It is the same to such a load which way round it hangs, so the wire that can stay does.
        String to = oneLeg
                        && (from.charAt(0) == move.to().charAt(1)
                                || from.charAt(1) == move.to().charAt(0))
                ? new StringBuilder(move.to()).reverse().toString()
                : move.to();
        return IntStream.range(0, from.length())
                .mapToObj(i -> from.charAt(i) + (from.charAt(i) == to.charAt(i) ? " stays" : " → " + to.charAt(i)))
                .collect(Collectors.joining(", "));
    }

    /** Nine digits find a pole, in degrees as in feet. */
    private static String coordinate(double value) {
        return NumberText.exact(new BigDecimal(value).round(new MathContext(9)).doubleValue());
    }

    private static String affected(Part part) {
        List<String> names = part.customers().stream().map(Elements::name).toList();
        return Html.tag(
                "p",
                "names",
                Html.tag("strong", "", Wording.count(part.customerCount(), "customer") + " affected")
                        + (names.isEmpty() ? "" : ": ")
                        + names.stream().limit(MOST_NAMES).map(Html::name).collect(Collectors.joining(", "))
                        + (names.size() > MOST_NAMES ? " and " + (names.size() - MOST_NAMES) + " more" : ""));
    }
}
