package org.phasewright.study.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.model.Branch;
import org.phasewright.model.Bus;
import org.phasewright.model.Link;
import org.phasewright.numerics.Complex;
import org.phasewright.numerics.internal.Figures;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.flow.BusResult;
import org.phasewright.study.flow.Flow;
import org.phasewright.study.flow.FlowDetail;
import org.phasewright.study.flow.Violation;

/**
 * A violation that a cure leaves.
 *
 * @param hopeless why no move can cure it; empty if the search just found none that does
 */
public record Uncured(Violation violation, Optional<String> hopeless) {
    /** Balancing shifts even the mean of the phases a little: a current by this share, a voltage by these per unit. */
    private static final double CURRENT_MARGIN = 0.05;

    private static final double VOLTAGE_MARGIN_PU = 0.005;
    private static final int LISTED = 5;

    static List<Uncured> in(Flow flow) {
        FlowDetail detail = flow.detail();
        Laterals laterals = new Laterals(
                detail.topology(),
                detail.links().stream().map(FlowDetail.LinkResult::link).toList());
        // A move can set off a tap or a capacitor, which shifts the mean of the phases too.
        boolean controlled = !detail.controls().isEmpty();
        return flow.violations().stream()
                .map(violation -> new Uncured(
                        violation,
                        switch (violation.kind()) {
                            case OVERLOAD ->
                                overload(detail, (Link) violation.element())
                                        .filter(reason -> !laterals.isInLoop((Link) violation.element()));
                            case UNDERVOLTAGE, OVERVOLTAGE ->
                                voltage(detail, violation).filter(reason -> !controlled);
                            default -> Optional.<String>empty();
                        }))
                .toList();
    }

    /** Names what is left, the worst first. */
    static List<String> describe(List<Uncured> all, int maxMoves) {
        List<String> notes = new ArrayList<>();
        List<Uncured> hopeless =
                all.stream().filter(each -> each.hopeless().isPresent()).toList();
        List<Uncured> others =
                all.stream().filter(each -> each.hopeless().isEmpty()).toList();
        if (!hopeless.isEmpty()) {
            notes.add("Moves cannot cure " + list(hopeless) + ".");
        }
        if (!others.isEmpty()) {
            notes.add("No plan"
                    + (maxMoves == BalanceRequest.ANY_NUMBER ? "" : " of up to " + Figures.count(maxMoves, "move"))
                    + " was found that cures all. The best leaves " + list(others) + ".");
        }
        return notes;
    }

    private static String list(List<Uncured> some) {
        return some.stream()
                        .limit(LISTED)
                        .map(each -> each.violation()
                                + each.hopeless()
                                        .map(reason -> ", since " + reason)
                                        .orElse(""))
                        .collect(Collectors.joining("; "))
                + (some.size() > LISTED ? "; and " + (some.size() - LISTED) + " more" : "");
    }

    /** The power through a link stays whatever the phases behind it, whereas the sizes of its currents can cancel. */
    private static Optional<String> overload(FlowDetail detail, Link link) {
        List<FlowDetail.Phasors> phases = detail.at(link, 0);
        Complex power = phases.stream()
                .map(phase -> phase.volts().times(phase.amps().conjugate()))
                .reduce(Complex.ZERO, Complex::plus);
        double loading = power.abs()
                / phases.stream().mapToDouble(phase -> phase.volts().abs()).sum()
                / Circuit.ratedAmps(link).orElseThrow();
        return Optional.of(
                        phases.size() == 1
                                ? "it has no other phase to take the load"
                                : "even balanced it would carry " + Figures.fixed(100 * loading, 0)
                                        + " % of its rating")
                .filter(reason -> loading > 1 + CURRENT_MARGIN);
    }

    /** Looks at the nearest bus upstream that has three phases, since a lateral can have no better than its tap. */
    private static Optional<String> voltage(FlowDetail detail, Violation violation) {
        return Stream.iterate(
                        detail.topology().at((Bus) violation.element()),
                        Objects::nonNull,
                        place -> place.feed() instanceof Branch ? place.parent() : null)
                .filter(place -> place.phaseCount() == 3)
                .findFirst()
                .flatMap(place -> detail.of(place.bus()))
                .flatMap(bus -> {
                    double mean = bus.services().stream()
                            .mapToDouble(BusResult.Met::pu)
                            .average()
                            .orElse(1);
                    double past = (mean - violation.limit()) * Math.signum(violation.value() - violation.limit());
                    return Optional.of("the three phases at bus " + bus.bus().getName() + " are at "
                                    + Figures.fixed(mean, 4) + " pu on average")
                            .filter(reason -> past > VOLTAGE_MARGIN_PU);
                });
    }
}
