package org.phasewright.io.opendss.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.io.opendss.classes.Poles;
import org.phasewright.io.opendss.internal.DssText;
import org.phasewright.io.opendss.script.DssObject;
import org.phasewright.io.opendss.script.Script;

/**
 * In OpenDSS a control or meter keeps the nodes that its element had when it was last edited. If a move leaves nothing else on
 * those nodes, the matrix is singular and the solution is nonsense, with no error. So each is edited again after the moves.
 */
final class Watchers {
    private static final String[] CONTROLS = {"regcontrol", "capcontrol", "swtcontrol", "fuse", "recloser", "relay"};
    private static final String[] METERS = {"energymeter", "monitor", "sensor"};

    private Watchers() {}

    /** The commands that bring those which watch the given objects to their new nodes. */
    static List<String> follow(Script script, Set<DssObject> moved) {
        List<String> commands = new ArrayList<>();
        script.enabled(CONTROLS)
                .filter(control -> control.references().anyMatch(moved::contains))
                .forEach(control -> {
                    commands.add(Rewiring.start("Edit", control));
                    Stream.of("switchedobj", "capacitor")
                            .filter(control::has)
                            .map(control::reference)
                            .flatMap(Watchers::reopen)
                            .forEach(commands::add);
                });
        Set<String> names = moved.stream()
                .map(object -> object.toString().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        script.enabled(METERS)
                .filter(meter -> names.contains(meter.text("element").strip().toLowerCase(Locale.ROOT)))
                .forEach(meter -> commands.add(
                        Rewiring.start("Edit", meter) + " element=" + DssText.quoted(meter.text("element"))));
        return commands;
    }

    /** Editing a control may close what it switches. */
    private static Stream<String> reopen(DssObject element) {
        return Stream.of(1, 2)
                .flatMap(terminal -> IntStream.range(0, Long.bitCount(Poles.phases(element)))
                        .filter(pole -> (Poles.open(element, terminal) >> pole & 1) != 0)
                        .mapToObj(pole -> Rewiring.start("Open", element) + " " + terminal + " " + (pole + 1)));
    }
}
