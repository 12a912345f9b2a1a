package org.phasewright.cli;

import java.util.ArrayList;
import java.util.List;
import org.phasewright.api.Options;
import org.phasewright.model.Customer;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.MoveRule;
import org.phasewright.model.elements.ElementPattern;
import org.phasewright.model.elements.MoveRules;
import org.phasewright.model.elements.Premises;
import org.phasewright.model.problems.InvalidInputException;
import picocli.CommandLine.Option;

/** The options of balance that say what may move. */
final class MoveOptions {
    @Option(
            names = "--limits",
            paramLabel = "RULE",
            description =
                    "each (the default): no violation is new or worse. overall: taken together, they are no worse.")
    private String limits;

    @Option(
            names = "--conditions",
            paramLabel = "WHICH",
            description =
                    "all (the default): a plan must hold in every operating condition. studied: only in the studied state or steps.")
    private String conditions;

    @Option(
            names = "--light-load",
            paramLabel = "PERCENT",
            description = "The share of each load in the condition of light load, in place of the feeder's own.")
    private Double lightLoad;

    @Option(
            names = "--max-motor-unbalance",
            paramLabel = "PERCENT",
            description = "The voltage unbalance past which no plan takes a motor, in place of the feeder's own.")
    private Double maxMotorUnbalance;

    @Option(
            names = "--roll-spurs",
            negatable = true,
            description =
                    "Whether three-phase spurs may be rolled at their taps. Default: as the feeder says, which for a script is yes.")
    private Boolean rollSpurs;

    @Option(
            names = "--part",
            paramLabel = "PATTERN",
            description = "Loads and generators that may move without the rest of their premises. Repeatable.")
    private List<String> parted = new ArrayList<>();

    @Option(names = "--keep-sequence", description = "No move reverses a phase sequence.")
    private boolean keepSequence;

    @Option(
            names = "--fix",
            paramLabel = "PATTERN",
            description = "Elements that may not move, such as pump* or Line.tap7. Repeatable.")
    private List<String> fixed = new ArrayList<>();

    @Option(
            names = "--may-reverse",
            paramLabel = "PATTERN",
            description =
                    "Elements whose phase sequence may be reversed, though they are held to rotations, as a script's three-phase loads are. Repeatable.")
    private List<String> reversible = new ArrayList<>();

    Options applyTo(Options options) {
        if (keepSequence && !reversible.isEmpty()) {
            throw new InvalidInputException("Give --keep-sequence or --may-reverse, not both.");
        }
        Flags.set("--limits", limits, options::limits);
        Flags.set("--conditions", conditions, options::conditions);
        return keepSequence ? options.keepSequence(true) : options;
    }

    /** Returns a sentence for each pattern that matches nothing. */
    List<String> applyTo(Feeder feeder) {
        StudyOptions.set(feeder, "--light-load", FeederPackage.Literals.FEEDER__LIGHT_LOAD_PERCENT, lightLoad);
        StudyOptions.set(
                feeder,
                "--max-motor-unbalance",
                FeederPackage.Literals.FEEDER__MAX_MOTOR_UNBALANCE_PERCENT,
                maxMotorUnbalance);
        if (rollSpurs != null) {
            feeder.setRollSpurs(rollSpurs);
        }
        List<String> unmatched = new ArrayList<>();
        for (String pattern : parted) {
            Premises.part(find(feeder, "--part", pattern, unmatched).stream()
                    .filter(Customer.class::isInstance)
                    .map(Customer.class::cast)
                    .toList());
        }
        for (String pattern : reversible) {
            find(feeder, "--may-reverse", pattern, unmatched).stream()
                    .filter(element -> MoveRules.of(element) == MoveRule.ROTATE)
                    .forEach(element -> MoveRules.set(element, MoveRule.ANY));
        }
        fixed.forEach(pattern ->
                find(feeder, "--fix", pattern, unmatched).forEach(element -> MoveRules.set(element, MoveRule.FIXED)));
        return unmatched;
    }

    private static List<Equipment> find(Feeder feeder, String option, String pattern, List<String> unmatched) {
        List<Equipment> found = new ElementPattern(pattern)
                .find(feeder).stream().filter(MoveRules::hasRule).toList();
        if (found.isEmpty()) {
            unmatched.add(option + " " + pattern + " matches no load, generator, capacitor, line or transformer of "
                    + feeder.getName() + ". Check the name; * stands for any text.");
        }
        return found;
    }
}
