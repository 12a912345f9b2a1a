package org.phasewright.report.pictures;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.phasewright.common.text.NumberText;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Look;
import org.phasewright.model.Bus;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Link;
import org.phasewright.model.topology.Terminal;
import org.phasewright.report.Notation;
import org.phasewright.study.results.BusResult;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.FlowDetail;
import org.phasewright.study.results.LinkResult;
import org.phasewright.study.results.Violation;

/** The figure by which each element is coloured. Where a limit is passed in any step, it is the figure of the worst. */
final class Amounts {
    private final Colouring.Mode mode;
    private final FlowDetail detail;
    private final Notation notation;
    private final ColourScale scale;
    private final Map<String, Violation> violations = new HashMap<>();

    Amounts(Colouring.Mode mode, Flow flow, Notation notation) {
        this.mode = mode;
        this.notation = notation;
        detail = flow.detail();
        scale = switch (mode) {
            case VOLTAGE -> ColourScale.voltage(detail.feeder(), notation);
            case UNBALANCE -> ColourScale.unbalance(detail.feeder());
            case LOADING -> ColourScale.loading();
            default -> ColourScale.current();
        };
        flow.violations().stream()
                .filter(each -> mode != Colouring.Mode.CURRENT && Colouring.Mode.showing(each.kind()) == mode)
                .forEach(each -> violations.putIfAbsent(each.element().getId(), each));
    }

    ColourScale scale() {
        return scale;
    }

    Look look(Element element) {
        boolean ofBuses = mode == Colouring.Mode.VOLTAGE || mode == Colouring.Mode.UNBALANCE;
        Stream<? extends Element> measured = ofBuses && element instanceof Equipment equipment
                ? Terminal.of(equipment).stream().map(Terminal::bus).filter(Objects::nonNull)
                : Stream.of(element);
        OptionalDouble worst = measured.flatMapToDouble(this::values)
                .reduce((one, other) -> gravity(one) >= gravity(other) ? one : other);
        if (worst.isEmpty()) {
            return Look.of(Colours.FAINT);
        }
        double value = worst.getAsDouble();
        return Look.of(scale.colour(value))
                .withCaption(
                        ofBuses && !(element instanceof Bus)
                                ? ""
                                : switch (mode) {
                                    case VOLTAGE -> notation.voltage(value);
                                    case UNBALANCE -> NumberText.fixed(value, 2) + " %";
                                    case LOADING -> NumberText.fixed(value, 0) + " %";
                                    default -> NumberText.fixed(value, value < 10 ? 1 : 0) + " A";
                                });
    }

    private double gravity(double value) {
        return mode == Colouring.Mode.VOLTAGE
                ? Math.max(
                        detail.feeder().getMinVoltagePu() - value,
                        value - detail.feeder().getMaxVoltagePu())
                : value;
    }

    private DoubleStream values(Element element) {
        Violation violation = violations.get(element.getId());
        if (violation != null) {
            return DoubleStream.of(violation.valuePu() * (mode == Colouring.Mode.VOLTAGE ? 1 : 100));
        }
        Stream<BusResult> bus = element instanceof Bus own ? detail.of(own).stream() : Stream.empty();
        Stream<LinkResult> link = element instanceof Link own ? detail.of(own).stream() : Stream.empty();
        return switch (mode) {
            case VOLTAGE -> bus.flatMap(each -> each.services().stream()).mapToDouble(BusResult.Met::pu);
            case UNBALANCE -> bus.flatMapToDouble(each -> each.unbalancePercent().stream());
            case LOADING ->
                link.flatMapToDouble(each -> each.loading().stream()).map(share -> 100 * share);
            default -> link.flatMap(each -> each.amps().values().stream()).mapToDouble(Double::doubleValue);
        };
    }
}
