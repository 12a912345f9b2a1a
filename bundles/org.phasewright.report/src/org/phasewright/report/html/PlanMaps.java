package org.phasewright.report.html;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Drawing;
import org.phasewright.diagram.Edge;
import org.phasewright.diagram.Extent;
import org.phasewright.diagram.Layout;
import org.phasewright.diagram.Mark;
import org.phasewright.diagram.Pen;
import org.phasewright.diagram.Routes;
import org.phasewright.diagram.SvgPen;
import org.phasewright.diagram.Symbols;
import org.phasewright.model.Bus;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.Placed;
import org.phasewright.model.elements.Elements;
import org.phasewright.report.Notation;
import org.phasewright.report.pictures.Colouring;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plans.Step;
import org.phasewright.study.results.Flow;

/** The maps of a report: the feeder with every step, and the surroundings of each. */
final class PlanMaps {
    private static final double CLOSEST = 0.8;

    private final Plan plan;
    private final Feeder feeder;
    private final Colouring colouring;
    private final Map<String, Placed> placed = new HashMap<>();

    PlanMaps(Flow before, Plan plan, Notation notation) {
        this.plan = plan;
        feeder = EcoreUtil.copy(before.detail().feeder());
        Layout.complete(feeder);
        colouring = Colouring.of(Colouring.Mode.PHASE, before, notation);
        Elements.all(feeder, Placed.class).forEach(each -> placed.put(((Element) each).getId(), each));
    }

    String whole(int width, int height) {
        Colouring marked = colouring.marking(plan, step -> true);
        Drawing drawing = new Drawing(feeder, marked.looks(), marked.marks());
        double scale = drawing.scaleToFit(width, height);
        String key = Stream.concat(
                        marked.key().stream()
                                .map(entry -> sign(pen ->
                                                pen.stroke(entry.getValue(), 3).line(-8, 0, 8, 0))
                                        + entry.getKey()),
                        marked.signs().entrySet().stream()
                                .map(entry -> sign(pen -> entry.getKey().draw(pen, 0, 0, "1")) + entry.getValue()))
                .map(entry -> Html.tag("span", "whole", entry))
                .collect(Collectors.joining(" "));
        return Html.tag(
                "figure",
                "whole-map",
                drawing.svg(drawing.whole(scale), scale)
                        + Html.tag(
                                "figcaption",
                                "",
                                "Today"
                                        + (!feeder.isGeographic()
                                                ? ", not to scale: "
                                                : feeder.getBuses().stream().allMatch(Bus::isSetMapX)
                                                        ? ", north up: "
                                                        : ", north up, with buses that lack coordinates sketched in: ")
                                        + key));
    }

    private static String sign(Consumer<Pen> drawing) {
        SvgPen pen = new SvgPen(Extent.centred(0, 0, 12, 12), 1);
        drawing.accept(pen);
        return pen.text().strip();
    }

    /** Whether the map puts the place of the work where it really is. */
    boolean locates(Step step) {
        return feeder.isGeographic() && step.move().bus().isSetMapX();
    }

    /** Centred on the work, and never so far out that the names would go. */
    String around(Step step, int width, int height) {
        Colouring marked = new Colouring(colouring.looks(), List.of(), Optional.empty(), List.of())
                .marking(plan, each -> each == step);
        Placed tap = placed.get(step.move().bus().getId());
        double reach = step.move().part().whole().stream()
                .map(each -> placed.get(each.getId()))
                .filter(Objects::nonNull)
                .mapToDouble(each -> Math.max(
                        Math.abs(each.getX() - tap.getX()) / (double) width,
                        Math.abs(each.getY() - tap.getY()) / (double) height))
                .max()
                .orElse(0);
        double scale = Math.max(Symbols.TEXT_FROM, Math.min(CLOSEST, 0.35 / reach));
        return new Drawing(feeder, marked.looks(), marked.marks())
                .svg(Extent.centred(tap.getX(), tap.getY(), width / scale / 2, height / scale / 2), scale);
    }

    /** All of the feeder in small, with the one step. */
    String locating(Step step, int width, int height) {
        Extent all = Extent.of(feeder);
        double scale = Math.min(Symbols.SYMBOLS_FROM / 2, all.scaleToFit(width - 40, height - 40));
        SvgPen pen =
                new SvgPen(Extent.centred(all.centreX(), all.centreY(), width / scale / 2, height / scale / 2), scale);
        Set<List<Long>> drawn = new HashSet<>();
        for (Edge edge : new Routes(feeder).edges()) {
            // Thousands of lines fall on the same few pixels.
            List<Long> pixels = Stream.of(
                            edge.from().getX(),
                            edge.from().getY(),
                            edge.to().getX(),
                            edge.to().getY())
                    .map(at -> Math.round(at * scale))
                    .toList();
            if (!pixels.subList(0, 2).equals(pixels.subList(2, 4)) && drawn.add(pixels)) {
                double[] at = pixels.stream().mapToDouble(each -> each / scale).toArray();
                pen.stroke(Colours.CALM, 1 / scale)
                        .line(feeder.isGeographic() ? at : new double[] {at[0], at[1], at[0], at[3], at[2], at[3]});
            }
        }
        Placed tap = placed.get(step.move().bus().getId());
        Mark.Shape.MOVE.draw(
                pen, tap.getX(), tap.getY(), Integer.toString(plan.steps().indexOf(step) + 1));
        return pen.text();
    }
}
