package org.phasewright.study.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.phasewright.common.text.NumberText;
import org.phasewright.common.text.Wording;
import org.phasewright.model.Bus;
import org.phasewright.model.Link;
import org.phasewright.model.topology.Topology;
import org.phasewright.numerics.Complex;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.moves.Laterals;
import org.phasewright.study.results.BusResult;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.FlowDetail;
import org.phasewright.study.results.LinkResult;
import org.phasewright.study.results.Violation;

/**
 * A violation that a cure leaves.
 *
 * @param hopeless why no move can cure it; empty if the search just found none that does
 */
public record Uncured(Violation violation, Optional<String> hopeless) {
    /** What is left in doubt, since the phases act on one another: this share of a current, and these per unit of a voltage. */
    private static final double CURRENT_MARGIN = 0.05;

    private static final double VOLTAGE_MARGIN_PU = 0.005;
    private static final int LISTED = 5;

    public static List<Uncured> in(Plan best, BalanceRequest request, boolean cutShort) {
        Flow flow = best.after();
        // The sign of a hopeless voltage is no proof, so it counts only where more moves were allowed and did not help.
        boolean exhausted = best.steps().size() < request.maxMoves() && !cutShort;
        FlowDetail detail = flow.detail();
        Laterals laterals = new Laterals(
                detail.topology(), detail.links().stream().map(LinkResult::link).toList());
        // A move can set off a tap or a capacitor, which shifts all phases together.
        boolean controlled = !detail.controls().isEmpty();
        return flow.violations().stream()
                .map(violation -> new Uncured(
                        violation,
                        switch (violation.kind()) {
                            case OVERLOAD ->
                                violation.element() instanceof Link link
                                        ? overload(flow, laterals, link)
                                        : Optional.<String>empty();
                            case UNDERVOLTAGE, OVERVOLTAGE ->
                                voltage(detail, violation).filter(reason -> exhausted && !controlled);
                            default -> Optional.<String>empty();
                        }))
                .toList();
    }

    /** Names what is left, the worst first. */
    public static List<String> describe(List<Uncured> all, int maxMoves) {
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
                    + (maxMoves == BalanceRequest.ANY_NUMBER ? "" : " of up to " + Wording.count(maxMoves, "move"))
                    + " was found that cures all. The best leaves " + list(others) + ".");
        }
        return notes;
    }

    private static String list(List<Uncured> some) {
        return Wording.clauses(
                some.stream()
                        .map(each -> each.violation()
                                + each.hopeless()
                                        .map(reason -> ", since " + reason)
                                        .orElse(""))
                        .toList(),
                LISTED);
    }

    /**
     * The power behind a link stays whatever its phases, whereas the sizes of currents can cancel. It is taken without the losses,
     * and at the best voltage of the feeder, since balancing helps with both.
     */
    private static Optional<String> overload(Flow flow, Laterals laterals, Link link) {
        FlowDetail detail = flow.detail();
        List<FlowDetail.Phasors> phases = detail.at(link, 0);
        Complex power = phases.stream()
                .map(phase -> phase.volts().times(phase.amps().conjugate()))
                .reduce(Complex.ZERO, Complex::plus);
        Complex loss = laterals.behind(link).stream()
                .map(Topology.Place::feed)
                .distinct()
                .flatMap(each -> detail.of(each).stream())
                .map(each -> each.lossKva().times(1000))
                .reduce(Complex.ZERO, Complex::plus);
        double lowestPu = detail.of(detail.topology().terminals(link).get(0).bus()).stream()
                .flatMap(bus -> bus.services().stream())
                .mapToDouble(BusResult.Met::pu)
                .min()
                .orElse(0);
        double volts = phases.stream().mapToDouble(phase -> phase.volts().abs()).sum()
                * flow.extremes().maxPu()
                / lowestPu;
        double loading = Math.min(power.abs(), power.minus(loss).abs())
                / volts
                / Circuit.ratedAmps(link).orElseThrow();
        return Optional.of(
                        phases.size() == 1
                                ? "it has no other phase to take the load"
                                : "even balanced it would carry at least "
                                        + NumberText.fixed(Math.floor(100 * loading), 0) + " % of its rating")
                .filter(reason -> loading > 1 + CURRENT_MARGIN && !laterals.isInLoop(link));
    }

    /**
     * Balancing evens the phases out, so it needs one with room. Nothing is claimed of a bus with fewer than three: a load on
     * one wire of a lateral raises or lowers the other.
     */
    private static Optional<String> voltage(FlowDetail detail, Violation violation) {
        return detail.of((Bus) violation.element())
                .filter(bus -> bus.unbalancePercent().isPresent())
                .flatMap(bus -> {
                    double side = Math.signum(violation.value() - violation.limit());
                    double best = side
                            * bus.services().stream()
                                    .mapToDouble(met -> side * met.pu())
                                    .min()
                                    .orElse(side);
                    return Optional.of("even the best phase at bus " + bus.bus().getName() + " is at "
                                    + NumberText.fixed(best, 4) + " pu")
                            .filter(reason -> side * (best - violation.limit()) > VOLTAGE_MARGIN_PU);
                });
    }
}
