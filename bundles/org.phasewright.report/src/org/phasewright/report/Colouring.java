package org.phasewright.report;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Look;
import org.phasewright.model.Bus;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Line;
import org.phasewright.model.Link;
import org.phasewright.model.internal.Terminal;
import org.phasewright.numerics.internal.Figures;
import org.phasewright.study.balance.Move;
import org.phasewright.study.balance.Plan;
import org.phasewright.study.flow.BusResult;
import org.phasewright.study.flow.FlowDetail;

/**
 * The colours of a diagram, with their key.
 *
 * @param key label and colour, in order
 */
public record Colouring(Function<Element, Look> looks, List<Map.Entry<String, Integer>> key) {
    /** What the colours show. */
    public enum Mode {
        NONE("Nothing"),
        PHASE("Phase"),
        VOLTAGE("Voltage"),
        LOADING("Loading"),
        UNBALANCE("Voltage unbalance");

        private final String label;

        Mode(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }

        public boolean needsResults() {
            return ordinal() > PHASE.ordinal();
        }
    }

    /** @param detail may be null; a mode that needs it then colours nothing */
    public static Colouring of(Mode mode, FlowDetail detail) {
        return switch (detail == null && mode.needsResults() ? Mode.NONE : mode) {
            case NONE -> new Colouring(element -> Look.PLAIN, List.of());
            case PHASE ->
                new Colouring(
                        element -> element instanceof Equipment equipment
                                        && !Terminal.of(equipment).isEmpty()
                                ? Look.of(
                                        Colours.of(Terminal.of(equipment).get(0).phases()))
                                : Look.PLAIN,
                        List.of(
                                Map.entry("a", Colours.PHASES.get(0)),
                                Map.entry("b", Colours.PHASES.get(1)),
                                Map.entry("c", Colours.PHASES.get(2)),
                                Map.entry("two phases", Colours.TWO_PHASES),
                                Map.entry("three", Colours.INK)));
            case VOLTAGE -> byBus(detail, bus -> OptionalDouble.of(bus.minPu()), -1, 3, " pu");
            case UNBALANCE -> byBus(detail, BusResult::unbalancePercent, 1, 2, " %");
            case LOADING -> byLoading(detail);
        };
    }

    /** Equipment takes the colour of the worst of its buses. */
    private static Colouring byBus(
            FlowDetail detail, Function<BusResult, OptionalDouble> value, int worse, int decimals, String unit) {
        Scale scale = new Scale(
                detail.buses().stream()
                        .flatMapToDouble(bus -> value.apply(bus).stream())
                        .summaryStatistics(),
                worse,
                decimals,
                unit);
        return new Colouring(
                element -> {
                    Stream<Bus> buses = element instanceof Equipment equipment
                            ? Terminal.of(equipment).stream().map(Terminal::bus)
                            : element instanceof Bus bus ? Stream.of(bus) : Stream.empty();
                    OptionalDouble worst = buses.flatMap(bus -> detail.of(bus).stream())
                            .flatMapToDouble(bus -> value.apply(bus).stream())
                            .reduce((a, b) -> worse * a > worse * b ? a : b);
                    return scale.look(worst, element instanceof Bus);
                },
                scale.key());
    }

    /** In amperes where no line has a rating. */
    private static Colouring byLoading(FlowDetail detail) {
        boolean rated = detail.links().stream()
                .anyMatch(link -> link.link() instanceof Line && link.loading().isPresent());
        Function<FlowDetail.LinkResult, DoubleStream> value = link -> rated
                ? link.loading().stream().map(share -> 100 * share)
                : link.amps().values().stream().mapToDouble(Double::doubleValue).max().stream();
        Scale scale = new Scale(
                DoubleStream.concat(DoubleStream.of(0), detail.links().stream().flatMapToDouble(value))
                        .summaryStatistics(),
                1,
                0,
                rated ? " %" : " A");
        return new Colouring(
                element -> element instanceof Link link
                        ? scale.look(
                                detail.of(link).stream().flatMapToDouble(value).findFirst(), true)
                        : Look.of(Colours.MUTED),
                scale.key());
    }

    /** @param worse 1 if high values are bad, and −1 if low ones are */
    private record Scale(DoubleSummaryStatistics range, int worse, int decimals, String unit) {
        private double best() {
            return worse > 0 ? range.getMin() : range.getMax();
        }

        private double step() {
            return worse * Math.max((range.getMax() - range.getMin()) / Colours.RAMP.size(), Math.pow(10, -decimals));
        }

        Look look(OptionalDouble value, boolean captioned) {
            if (value.isEmpty()) {
                return Look.of(Colours.FAINT);
            }
            int bin = (int) Math.max(0, Math.min(Colours.RAMP.size() - 1, (value.getAsDouble() - best()) / step()));
            return Look.of(Colours.RAMP.get(bin))
                    .withCaption(captioned ? Figures.fixed(value.getAsDouble(), decimals) + unit : "");
        }

        List<Map.Entry<String, Integer>> key() {
            int count = range.getCount() == 0 ? 0 : Colours.RAMP.size();
            return IntStream.range(0, count)
                    .mapToObj(bin -> Map.entry(
                            (bin == 0 ? worse > 0 ? "up to " : "down to " : "")
                                    + Figures.fixed(best() + (bin + 1) * step(), decimals)
                                    + (bin == count - 1 ? unit : ""),
                            Colours.RAMP.get(bin)))
                    .toList();
        }
    }

    /** The same, with a plan's moves marked. */
    public Colouring marking(Plan plan) {
        Map<String, Move> moves = new HashMap<>();
        plan.moves().forEach(move -> move.part().elements().forEach(element -> moves.put(element.getId(), move)));
        return new Colouring(
                element -> {
                    Move move = moves.get(element.getId());
                    return move == null
                            ? looks.apply(element)
                            : looks.apply(element)
                                    .withHalo(Colours.HIGHLIGHT)
                                    .withCaption(move.from() + " → " + move.to());
                },
                key);
    }
}
