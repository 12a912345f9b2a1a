package org.phasewright.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.phasewright.api.Export;
import org.phasewright.api.MovePlan;
import org.phasewright.api.Outputs;
import org.phasewright.api.Phasewright;
import org.phasewright.api.Plans;
import org.phasewright.api.frontend.PlanDisplay;
import org.phasewright.api.frontend.PlansDisplay;
import org.phasewright.io.files.Formats;
import org.phasewright.model.Feeder;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.InvalidInputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of balance that choose one plan and save it. */
final class PlanFiles {
    @Option(
            names = "--plan",
            paramLabel = "WHICH",
            description =
                    "The plan that goes into the files: best (the default), recommended, its number of moves, or an alternative such as A1.")
    private String plan = "best";

    @Option(names = "--output", paramLabel = "OUT", description = "Save the feeder with the plan applied.")
    private Path output;

    @Option(
            names = "--work-order",
            paramLabel = "OUT.csv",
            description = "Save the plan's moves, in the order of work.")
    private Path workOrder;

    @Option(
            names = "--report",
            paramLabel = "OUT.html",
            description = "Save the plan for printing: a page to approve, and a card for each step.")
    private Path report;

    @Option(
            names = "--edits",
            paramLabel = "OUT.dss",
            description = "Save the plan as OpenDSS commands, to be run after the feeder's script.")
    private Path edits;

    @Mixin
    private KeepOptions keep;

    /** @param feeder the one that is studied, to which a plan may be added */
    Outputs outputs(String feeder) {
        return new Outputs()
                .feeder(output)
                .file(workOrder)
                .file(report)
                .file(edits)
                .file(keep.isInto(feeder) ? null : keep.file());
    }

    KeepOptions keep() {
        return keep;
    }

    boolean areAsked() {
        return output != null || workOrder != null || report != null || edits != null || keep.file() != null;
    }

    boolean haveReport() {
        return report != null;
    }

    /** Refuses before the search what it cannot give. */
    void check(String objective, int maxMoves) {
        Optional.ofNullable(output).ifPresent(Formats::writing);
        keep.check();
        if (!plan.matches("(?i)best|recommended|alternative|c|a[1-9]\\d?|\\d{1,9}")) {
            throw new InvalidInputException(
                    "--plan must be best, recommended, a number, or an alternative such as A1, not " + plan + ".");
        }
        OptionalInt count = PlansDisplay.fixedPlanCount(objective);
        if (plan.matches("\\d+") && Integer.parseInt(plan) > count.orElse(maxMoves)) {
            throw new InvalidInputException("--plan " + plan
                    + (count.isEmpty()
                            ? " has more moves than --max-moves allows."
                            : " is beyond the plans, of which each objective gives one."));
        }
    }

    Optional<MovePlan> choose(Plans plans) {
        return plans.find(plan);
    }

    /** @param listed the plan that was assessed; empty after a search */
    void save(
            Subcommand command,
            Feeder feeder,
            Plans plans,
            Optional<KeptPlan> listed,
            Function<MovePlan, Export> reporter)
            throws IOException, BadDataException {
        MovePlan chosen = choose(plans)
                .orElseThrow(() -> command.badUsage(
                        "There is no plan " + plan + ", so no file was written. Choose one of those listed."));
        command.streams()
                .note("The files hold the plan of " + PlanDisplay.title(chosen)
                        + (chosen.isRefused() ? " that the limits refuse" : "")
                        + (listed.isPresent()
                                        || plans.recommended()
                                                .map(chosen::equals)
                                                .orElse(chosen.moves().isEmpty())
                                ? "."
                                : ", which is not the recommended one. --plan chooses."));
        if (workOrder != null) {
            command.save(chosen.workOrder(), workOrder);
        }
        if (report != null) {
            command.save(reporter.apply(chosen), report);
        }
        if (keep.file() != null) {
            keep.keep(command, feeder, chosen, listed);
        }
        if (output != null) {
            command.streams().report(Phasewright.save(chosen.apply(), output));
        }
        if (edits != null) {
            command.save(chosen.edits(), edits);
        }
    }
}
