package org.phasewright.report.flows;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phasewright.common.text.NumberText;
import org.phasewright.common.text.Wording;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Elements;
import org.phasewright.report.Notation;
import org.phasewright.report.pictures.ColourScale;
import org.phasewright.report.pictures.Colouring;
import org.phasewright.solver.Objective;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.Violation;

/**
 * One line of a flow's summary.
 *
 * @param remark its limit, and how many places pass it
 * @param place of the feeder that was solved
 * @param where the place, with phase and time
 * @param cure the objective that would lower it; empty where there is nothing to cure
 */
public record Finding(
        Status status,
        String topic,
        String figure,
        String remark,
        Element place,
        String where,
        Colouring.Mode shownBy,
        Optional<Objective> cure) {
    public static final String CURRENT_UNBALANCE = "Current unbalance";

    private static final double NEAR_SHARE = 0.8;
    /** The current unbalance above which planners usually look for moves. */
    private static final double USUAL_CURRENT_UNBALANCE_PERCENT = 10;

    /** The gravest first. */
    public enum Status {
        VIOLATED,
        WATCH,
        SOUND
    }

    /** What is wrong comes first. */
    public static List<Finding> of(Flow flow, Notation notation) {
        List<Finding> found = flow.extremes().worst().stream()
                .map(worst -> of(flow, worst, notation))
                .collect(Collectors.toList());
        Element head = flow.detail().head().element();
        if (flow.detail().countUnrated() == flow.detail().countLinks()) {
            found.add(new Finding(
                    Status.SOUND,
                    topic(Violation.Kind.OVERLOAD),
                    "unknown",
                    "no branch has a rating",
                    head,
                    Elements.label(head),
                    Colouring.Mode.CURRENT,
                    Optional.empty()));
        }
        flow.currentUnbalancePercent()
                .ifPresent(percent -> found.add(new Finding(
                        percent > USUAL_CURRENT_UNBALANCE_PERCENT ? Status.WATCH : Status.SOUND,
                        CURRENT_UNBALANCE,
                        NumberText.fixed(percent, 1) + " %",
                        (flow.period().allSteps() ? "peaks " : "")
                                + IntStream.range(0, 3)
                                        .mapToObj(phase -> NumberText.fixed(flow.headAmps(phase), 0))
                                        .collect(Collectors.joining(" / ", "", " A")),
                        head,
                        Elements.label(head),
                        Colouring.Mode.CURRENT,
                        Optional.of(Objective.RESIDUAL_CURRENT))));
        flow.detail().links().stream()
                .max(Comparator.comparingDouble(link -> link.lossKva().re()))
                .ifPresent(most -> found.add(new Finding(
                        Status.SOUND,
                        "Loss",
                        notation.total(flow.loss()) + " " + flow.lossUnit(),
                        flow.delivered() > flow.loss()
                                ? NumberText.fixed(100 * flow.loss() / flow.delivered(), 1) + " % of the supply"
                                : "",
                        most.link(),
                        "most in " + Elements.name(most.link()),
                        Colouring.Mode.CURRENT,
                        Optional.of(Objective.LOSSES))));
        found.sort(Comparator.comparing(Finding::status));
        return found;
    }

    private static Finding of(Flow flow, Violation worst, Notation notation) {
        Violation.Kind kind = worst.kind();
        long count =
                flow.violations().stream().filter(each -> each.kind() == kind).count();
        String limit = Double.isNaN(worst.limit()) ? "no limit set" : notation.figure(worst, worst.limit());
        String remark = count == 0
                ? Double.isNaN(worst.limit()) ? limit : "limit " + limit
                : (kind == Violation.Kind.RESIDUAL_CURRENT
                                ? ""
                                : Wording.count(
                                                count,
                                                kind == Violation.Kind.OVERLOAD
                                                        ? "element"
                                                        : kind.isTrip() ? "device" : "bus")
                                        + " ")
                        + (kind == Violation.Kind.UNDERVOLTAGE ? "below " : "above ")
                        + limit;
        Optional<Objective> cure = switch (kind) {
            case VOLTAGE_UNBALANCE -> Optional.of(Objective.VOLTAGE_UNBALANCE);
            case RESIDUAL_CURRENT -> Optional.of(Objective.RESIDUAL_CURRENT);
            default -> Optional.of(Objective.VIOLATIONS).filter(any -> count > 0);
        };
        return new Finding(
                count > 0 ? Status.VIOLATED : isNear(worst, flow.detail().feeder()) ? Status.WATCH : Status.SOUND,
                topic(kind),
                notation.figure(worst, worst.value()),
                remark,
                worst.element(),
                Elements.label(worst.element())
                        + (worst.phase().isEmpty() ? "" : ", " + worst.phaseInWords())
                        + (worst.when().step() == 0 ? "" : ", " + flow.detail().time(worst.when())),
                Colouring.Mode.showing(kind),
                cure);
    }

    private static boolean isNear(Violation worst, Feeder feeder) {
        return switch (worst.kind()) {
            case UNDERVOLTAGE, OVERVOLTAGE -> worst.excess() < ColourScale.nearPu(feeder);
            case VOLTAGE_UNBALANCE ->
                worst.value()
                        > NEAR_SHARE
                                * (Double.isNaN(worst.limit())
                                        ? ColourScale.USUAL_UNBALANCE_PERCENT / 100
                                        : worst.limit());
            default -> worst.value() > NEAR_SHARE * worst.limit();
        };
    }

    private static String topic(Violation.Kind kind) {
        return switch (kind) {
            case UNDERVOLTAGE -> "Lowest voltage";
            case OVERVOLTAGE -> "Highest voltage";
            case OVERLOAD -> "Highest loading";
            case VOLTAGE_UNBALANCE, MOTOR_UNBALANCE -> "Voltage unbalance";
            case PHASE_TRIP -> "Phase pickup";
            case GROUND_TRIP -> "Ground pickup";
            case RESIDUAL_CURRENT -> "Residual current";
        };
    }
}
