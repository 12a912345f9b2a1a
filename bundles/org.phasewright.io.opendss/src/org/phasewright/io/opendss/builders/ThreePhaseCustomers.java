package org.phasewright.io.opendss.builders;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.common.text.Wording;
import org.phasewright.io.opendss.script.Remarks;
import org.phasewright.model.ConnectionKind;
import org.phasewright.model.Feeder;
import org.phasewright.model.Load;
import org.phasewright.model.MoveRule;
import org.phasewright.model.problems.Origin;
import org.phasewright.model.topology.Legs;

/** Finds the three-phase customers that a script writes as three one-phase loads at one bus. */
final class ThreePhaseCustomers {
    /** What names call the three legs, in wye and in delta. */
    private static final List<List<String>> MARKS = Stream.of(
                    "a b c",
                    "1 2 3",
                    "r y b",
                    "r s t",
                    "u v w",
                    "an bn cn",
                    "ab bc ca",
                    "ab bc ac",
                    "12 23 31",
                    "12 23 13")
            .map(marks -> List.of(marks.split(" ")))
            .toList();

    private static final Pattern BEFORE_A_MARK = Pattern.compile("(.*[^a-z0-9]l?|.*(ph|phase)|.*[^a-z]p)?");
    private static final Pattern MARK_LEAD = Pattern.compile("[^a-z0-9]+(l|p|ph|phase)?[^a-z0-9]*$|(ph|phase)$");

    /** A name round its mark. */
    private record Frame(String before, String after, List<String> marks, ConnectionKind connection) {
        String stem() {
            return (MARK_LEAD.matcher(before).replaceFirst("") + after).replaceFirst("^[^a-z0-9]+", "");
        }
    }

    private final Set<String> names;
    private final List<String> found = new ArrayList<>();

    private ThreePhaseCustomers(Feeder feeder) {
        names = feeder.getLoads().stream().map(ThreePhaseCustomers::lowerName).collect(Collectors.toSet());
    }

    static void name(Feeder feeder, Remarks remarks, Origin script) {
        ThreePhaseCustomers premises = new ThreePhaseCustomers(feeder);
        feeder.getLoads().stream()
                .filter(load -> load.getPremises() == null && Legs.of(load).size() == 1)
                .collect(Collectors.groupingBy(Load::getBus, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(loads -> loads.size() >= 3)
                .forEach(premises::examine);
        if (!premises.found.isEmpty()) {
            remarks.info(
                    script,
                    null,
                    "One-phase loads that form a three-phase customer move as one: " + Wording.some(premises.found)
                            + Households.PARTING);
        }
    }

    private void examine(List<Load> atBus) {
        Map<Frame, List<Load>> byFrame = new LinkedHashMap<>();
        atBus.forEach(load -> frames(load)
                .forEach(frame ->
                        byFrame.computeIfAbsent(frame, key -> new ArrayList<>()).add(load)));
        byFrame.forEach((frame, loads) -> join(loads, frame.stem()));
        atBus.stream()
                .collect(Collectors.groupingBy(
                        load -> Arrays.asList(Legs.totalKva(load), load.getProfile(), load.getConnection()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(equal -> join(equal, equal.stream().map(Load::getName).collect(Collectors.joining("+"))));
    }

    /** The ways in which a load's name marks the leg that it is on. */
    private List<Frame> frames(Load load) {
        String name = lowerName(load);
        List<Frame> frames = new ArrayList<>();
        for (List<String> marks : MARKS) {
            String mark = marks.get(leg(load));
            for (int at = name.indexOf(mark); at >= 0; at = name.indexOf(mark, at + 1)) {
                Frame frame = new Frame(
                        name.substring(0, at), name.substring(at + mark.length()), marks, load.getConnection());
                if (isPlain(frame)) {
                    frames.add(frame);
                }
            }
        }
        return frames;
    }

    /** Letters may end a name, as in 634a. Anything else must stand apart, and not be one of a longer series. */
    private boolean isPlain(Frame frame) {
        boolean digits = Character.isDigit(frame.marks().get(0).charAt(0));
        boolean apart = BEFORE_A_MARK.matcher(frame.before()).matches()
                && (frame.after().isEmpty()
                        || !Character.isLetterOrDigit(frame.after().charAt(0)));
        return (apart || !digits && frame.after().isEmpty())
                && !frame.stem().isEmpty()
                && (digits ? Stream.of("0", "4") : Stream.of("d"))
                        .noneMatch(next -> names.contains(frame.before() + next + frame.after()));
    }

    private void join(List<Load> loads, String premises) {
        if (loads.size() == 3
                && loads.stream().map(ThreePhaseCustomers::leg).distinct().count() == 3
                && loads.stream().allMatch(load -> load.getPremises() == null)) {
            loads.forEach(load -> {
                load.setPremises(premises);
                load.setMoves(MoveRule.ROTATE);
            });
            found.add(premises);
        }
    }

    private static int leg(Load load) {
        return Legs.of(load).get(0).index();
    }

    private static String lowerName(Load load) {
        return load.getName().toLowerCase(Locale.ROOT);
    }
}
