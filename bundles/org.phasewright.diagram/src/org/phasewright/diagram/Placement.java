package org.phasewright.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.model.Bus;
import org.phasewright.model.Element;
import org.phasewright.model.Shunt;

/**
 * Finds room for markers and labels at one zoom. A label touches no line, symbol or other label, and is left out where there
 * is no room. Labels are placed when first seen and then stay, so a large feeder costs only what is in view.
 */
final class Placement {
    private static final double GAP = 3;
    private static final double PIN = 24;
    private static final int PIN_RINGS = 6;
    /** A shorter link has no room for its phases. */
    private static final double LEAST_SPAN = 45;

    /** @param room that is kept for it */
    record Spot(Label label, Extent room, Label.Side side) {}

    /** A move's marker, and the point that it stands for. */
    record Pin(Mark mark, Extent room, Extent target) {}

    private final Sites sites;
    private final Function<Element, Look> looks;
    /** The most that a pixel covers, in the diagram's units. */
    private final double pixel;

    private final boolean namesOnly;
    private final Occupancy placed = new Occupancy();
    private final Map<Element, List<Spot>> spots = new HashMap<>();
    private final List<Pin> pins = new ArrayList<>();

    /** @param scale the least at which it will be drawn */
    Placement(Sites sites, Function<Element, Look> looks, List<Mark> marks, double scale) {
        this.sites = sites;
        this.looks = looks;
        pixel = 1 / scale;
        namesOnly = scale < Symbols.TEXT_FROM;
        List<Mark> moves =
                marks.stream().filter(mark -> mark.shape() == Mark.Shape.MOVE).toList();
        if (!namesOnly) {
            marks.stream()
                    .filter(mark -> mark.shape() != Mark.Shape.MOVE)
                    .flatMap(mark -> sites.of(mark.at()).stream())
                    .forEach(site -> placed.addBox(Extent.centred(
                            site.marked().centreX(), site.marked().centreY(), 6 * pixel, 6 * pixel)));
            // Further off, the name of a tap would seem to be another bus's.
            placeFirst(moves.stream()
                    .filter(mark -> !mark.at().equals(mark.about()))
                    .map(Mark::at));
        }
        moves.forEach(mark ->
                sites.of(mark.at()).ifPresent(site -> pin(mark, site.symbol(), scale >= Symbols.SYMBOLS_FROM)));
        placeFirst(moves.stream().filter(mark -> !namesOnly).map(Mark::about));
    }

    /** What a move is called gets its room before all else, and may stand further off. */
    private void placeFirst(Stream<String> ids) {
        ids.flatMap(id -> sites.of(id).stream())
                .forEach(site -> spots.computeIfAbsent(site.element(), any -> place(site, true)));
    }

    private void pin(Mark mark, Extent target, boolean clearOfLines) {
        double radius = (Mark.Shape.MOVE_RADIUS + 1) * pixel;
        List<Extent> rooms = IntStream.range(0, 8 * PIN_RINGS)
                .mapToObj(attempt -> {
                    double angle = -Math.PI / 4 - attempt * Math.PI / 4;
                    double distance = PIN * pixel * (1 + attempt / 8) + target.width() / 2;
                    return Extent.centred(
                            target.centreX() + distance * Math.cos(angle),
                            target.centreY() + distance * Math.sin(angle),
                            radius,
                            radius);
                })
                .toList();
        Extent room = Stream.concat(rooms.stream().limit(clearOfLines ? 16 : 0).filter(sites::isFree), rooms.stream())
                .filter(placed::isFree)
                .filter(free -> spots.values().stream()
                        .flatMap(List::stream)
                        .noneMatch(spot -> spot.room()
                                .isCrossedBy(free.centreX(), free.centreY(), target.centreX(), target.centreY())))
                .findFirst()
                .orElse(rooms.get(0));
        placed.addBox(room);
        placed.addLine(new double[] {room.centreX(), room.centreY(), target.centreX(), target.centreY()});
        pins.add(new Pin(mark, room, target));
    }

    List<Pin> pins() {
        return pins;
    }

    List<Spot> of(Sites.Site site) {
        return spots.computeIfAbsent(site.element(), any -> place(site, false));
    }

    private List<Spot> place(Sites.Site site, boolean needed) {
        if (namesOnly && !(site.element() instanceof Bus) || site.span() < LEAST_SPAN * pixel && !needed) {
            return List.of();
        }
        List<Spot> found = new ArrayList<>(2);
        for (Label label : Label.of(site.element(), looks.apply(site.element()))) {
            Stream.of(namesOnly ? label.firstRow() : label, label.firstRow())
                    .distinct()
                    .map(version -> room(version, site.symbol(), needed ? 6 : site.element() instanceof Shunt ? 1 : 2))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .ifPresent(spot -> {
                        placed.addBox(spot.room());
                        found.add(spot);
                    });
        }
        return found;
    }

    private Optional<Spot> room(Label label, Extent symbol, int rings) {
        double halfWidth = label.width() / 2 * pixel;
        double halfHeight = label.height() / 2 * pixel;
        for (int ring = 0; ring < rings; ring++) {
            double gap = (GAP + 7 * ring) * pixel;
            for (Label.Side side : label.sides()) {
                Extent room = Extent.centred(
                        symbol.centreX() + side.dx * (symbol.width() / 2 + gap + halfWidth),
                        symbol.centreY() + side.dy * (symbol.height() / 2 + gap + halfHeight),
                        halfWidth,
                        halfHeight);
                if (placed.isFree(room.grown(pixel)) && sites.isFree(room.grown(2 * pixel))) {
                    return Optional.of(new Spot(label, room, side));
                }
            }
        }
        return Optional.empty();
    }
}
