package org.phasewright.report.pictures;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.phasewright.common.text.Wording;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Look;
import org.phasewright.diagram.Mark;
import org.phasewright.model.Bus;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.Link;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.topology.Conductors;
import org.phasewright.model.topology.Topology;
import org.phasewright.report.Notation;
import org.phasewright.study.moves.Move;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plans.Step;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.FlowDetail;
import org.phasewright.study.results.Violation;

/**
 * The colours and marks of a diagram, with their key.
 *
 * @param key label and colour, in order
 */
public record Colouring(
        Function<Element, Look> looks,
        List<Mark> marks,
        Optional<ColourScale> scale,
        List<Map.Entry<String, Integer>> key) {
    /** What the colours show. */
    public enum Mode {
        NONE("Nothing"),
        PHASE("Phase"),
        VOLTAGE("Voltage"),
        LOADING("Loading"),
        CURRENT("Current"),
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

        /** The one that shows a kind of violation. */
        public static Mode showing(Violation.Kind kind) {
            return switch (kind) {
                case UNDERVOLTAGE, OVERVOLTAGE -> VOLTAGE;
                case OVERLOAD, PHASE_TRIP, GROUND_TRIP -> LOADING;
                case VOLTAGE_UNBALANCE, MOTOR_UNBALANCE -> UNBALANCE;
                case RESIDUAL_CURRENT -> CURRENT;
            };
        }
    }

    /** Of a feeder without results, which can only be coloured by phase. */
    public static Colouring of(Mode mode, Feeder feeder) {
        return byPhase(mode == Mode.PHASE, feeder, new Topology(feeder), List.of());
    }

    /** Of the feeder as it was solved. Elements are matched by identifier. */
    public static Colouring of(Mode mode, Flow flow, Notation notation) {
        FlowDetail detail = flow.detail();
        List<Mark> marks = flow.violations().stream()
                .map(each -> new Mark(
                        shape(each.kind()),
                        each.element().getId(),
                        each.element().getId(),
                        0))
                .toList();
        Colouring plain = byPhase(mode == Mode.PHASE, detail.feeder(), detail.topology(), marks);
        if (!mode.needsResults()) {
            return plain;
        }
        Amounts amounts = new Amounts(mode, flow, notation);
        return new Colouring(
                element -> amounts.look(element)
                        .withPhases(plain.looks.apply(element).phases()),
                marks,
                Optional.of(amounts.scale()),
                mode == Mode.LOADING && detail.countUnrated() > 0
                        ? List.of(Map.entry("no rating", Colours.FAINT))
                        : List.of());
    }

    private static Mark.Shape shape(Violation.Kind kind) {
        return switch (kind) {
            case UNDERVOLTAGE -> Mark.Shape.LOW;
            case OVERVOLTAGE -> Mark.Shape.HIGH;
            case OVERLOAD, PHASE_TRIP, GROUND_TRIP -> Mark.Shape.OVERLOAD;
            case VOLTAGE_UNBALANCE, MOTOR_UNBALANCE, RESIDUAL_CURRENT -> Mark.Shape.UNBALANCE;
        };
    }

    private static Colouring byPhase(boolean coloured, Feeder feeder, Topology topology, List<Mark> marks) {
        Map<String, Equipment> byId = new HashMap<>();
        Elements.all(feeder, Equipment.class).forEach(each -> byId.put(each.getId(), each));
        return new Colouring(
                element -> {
                    Equipment own = byId.get(element.getId());
                    int[] phases = own == null ? new int[0] : topology.supplyPhases(own);
                    return Look.of(coloured ? Colours.of(phases) : Colours.INK).withPhases(Conductors.format(phases));
                },
                marks,
                Optional.empty(),
                coloured
                        ? List.of(
                                Map.entry("a", Colours.PHASES.get(0)),
                                Map.entry("b", Colours.PHASES.get(1)),
                                Map.entry("c", Colours.PHASES.get(2)),
                                Map.entry("two-phase", Colours.TWO_PHASES),
                                Map.entry("three-phase", Colours.INK))
                        : List.of());
    }

    /** What each kind of mark that is present stands for. */
    public Map<Mark.Shape, String> signs() {
        Map<Mark.Shape, String> signs = new EnumMap<>(Mark.Shape.class);
        marks.stream()
                .collect(Collectors.groupingBy(Mark::shape, Collectors.counting()))
                .forEach((shape, count) -> signs.put(
                        shape,
                        switch (shape) {
                            case LOW -> count + " low";
                            case HIGH -> count + " high";
                            case OVERLOAD -> count + " overloaded";
                            case UNBALANCE -> count + " unbalanced";
                            case MOVE -> Wording.count(count, "move");
                        }));
        return signs;
    }

    /** The same, with a halo behind the given elements. */
    public Colouring lighting(Collection<? extends Element> elements, int halo) {
        Set<String> ids = elements.stream()
                .filter(each -> !(each instanceof Bus))
                .map(Element::getId)
                .collect(Collectors.toSet());
        return new Colouring(
                element -> ids.contains(element.getId()) ? looks.apply(element).withHalo(halo) : looks.apply(element),
                marks,
                scale,
                key);
    }

    /** The same, with each step numbered and all that it moves lit up. */
    public Colouring marking(Plan plan, Predicate<Step> wanted) {
        List<Mark> all = new ArrayList<>(marks);
        Map<String, String> captions = new HashMap<>();
        List<Element> lit = new ArrayList<>();
        for (int i = 0; i < plan.steps().size(); i++) {
            Move move = plan.steps().get(i).move();
            if (wanted.test(plan.steps().get(i))) {
                all.add(new Mark(
                        Mark.Shape.MOVE,
                        (move.element() instanceof Link ? move.bus() : move.element()).getId(),
                        move.element().getId(),
                        i + 1));
                captions.put(move.element().getId(), move.part().name() + ": " + move.from() + " → " + move.to());
                lit.addAll(move.part().whole());
            }
        }
        return new Colouring(
                        element -> captions.containsKey(element.getId())
                                ? looks.apply(element).withCaption(captions.get(element.getId()))
                                : looks.apply(element),
                        all,
                        scale,
                        key)
                .lighting(lit, Colours.LIT);
    }
}
