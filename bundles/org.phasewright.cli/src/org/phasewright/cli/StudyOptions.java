package org.phasewright.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.phasewright.api.Options;
import org.phasewright.api.frontend.KeptPlansDisplay;
import org.phasewright.common.text.NumberText;
import org.phasewright.common.text.Wording;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.Link;
import org.phasewright.model.Source;
import org.phasewright.model.elements.ElementPattern;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Period;
import org.phasewright.model.elements.Property;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.study.plugins.Solvers;
import picocli.CommandLine.Option;

/** The options of every study. */
final class StudyOptions {
    @Option(names = "--json", description = "Print one JSON document instead of tables.")
    private boolean json;

    @Option(
            names = "--solver",
            paramLabel = "ID",
            description = "The power-flow solver. Default: " + Solvers.DEFAULT_SOLVER + ".")
    private String solver;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "A setting of the solver or balancer; solvers lists them.")
    private Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--step", paramLabel = "N", description = "One step of the load profiles, counting from 1.")
    private Integer step;

    @Option(names = "--all-steps", description = "The whole of the load profiles.")
    private boolean allSteps;

    @Option(names = "--skip-unsupplied", description = "Leave out what no source reaches, and say how much that is.")
    private boolean skipUnsupplied;

    @Option(
            names = "--min-voltage",
            paramLabel = "PU",
            description = "The lowest allowed voltage, in place of the feeder's own.")
    private Double minVoltage;

    @Option(
            names = "--max-voltage",
            paramLabel = "PU",
            description = "The highest allowed voltage, in place of the feeder's own.")
    private Double maxVoltage;

    @Option(
            names = "--max-unbalance",
            paramLabel = "PERCENT",
            description = "A limit on voltage unbalance at any three-phase bus.")
    private Double maxUnbalance;

    @Option(names = "--max-residual", paramLabel = "AMPS", description = "A limit on the residual current at the head.")
    private Double maxResidual;

    @Option(
            names = "--head",
            paramLabel = "ELEMENT",
            description =
                    "The source, line or transformer at the feeder's head. Default: the substation transformer, or else the source.")
    private String head;

    /**
     * Writes the options that describe the feeder into it.
     *
     * @throws InvalidInputException if one does not fit
     */
    void applyTo(Feeder feeder) {
        if (skipUnsupplied) {
            feeder.setSkipUnsupplied(true);
        }
        set(feeder, "--min-voltage", FeederPackage.Literals.FEEDER__MIN_VOLTAGE_PU, minVoltage);
        set(feeder, "--max-voltage", FeederPackage.Literals.FEEDER__MAX_VOLTAGE_PU, maxVoltage);
        set(feeder, "--max-unbalance", FeederPackage.Literals.FEEDER__MAX_UNBALANCE_PERCENT, maxUnbalance);
        set(feeder, "--max-residual", FeederPackage.Literals.FEEDER__MAX_RESIDUAL_AMPS, maxResidual);
        if ((minVoltage != null || maxVoltage != null) && feeder.getMinVoltagePu() >= feeder.getMaxVoltagePu()) {
            throw new InvalidInputException("The lowest allowed voltage, " + NumberText.brief(feeder.getMinVoltagePu())
                    + " pu, must be below the highest, " + NumberText.brief(feeder.getMaxVoltagePu())
                    + " pu. Give both --min-voltage and --max-voltage.");
        }
        if (head != null) {
            feeder.setHead(findHead(feeder, head));
        }
    }

    static void set(Feeder feeder, String option, EAttribute limit, Double value) {
        if (value != null) {
            Property.of(limit).fault(value).ifPresent(fault -> {
                throw new InvalidInputException(option + ": " + fault);
            });
            feeder.eSet(limit, value);
        }
    }

    static Equipment findHead(Feeder feeder, String head) {
        List<Equipment> found = new ElementPattern(head)
                .find(feeder).stream()
                        .filter(each -> each instanceof Link || each instanceof Source)
                        .toList();
        if (found.size() != 1) {
            throw new InvalidInputException(
                    found.isEmpty()
                            ? "--head: there is no source, line, switch or transformer named " + head + "."
                            : "--head: " + head + " could be "
                                    + Wording.some(
                                            found.stream().map(Elements::label).toList())
                                    + ". Name one with its kind, as in Line.main.");
        }
        return found.get(0);
    }

    boolean json() {
        return json;
    }

    Period period() {
        if (step != null && allSteps) {
            throw new InvalidInputException("Give --step or --all-steps, not both.");
        }
        return allSteps ? Period.ALL_STEPS : step == null ? Period.RATED : Period.step(step);
    }

    /** Those that were given. */
    Options applyTo(Options options) {
        Flags.set("--solver", solver, options::solver);
        settings.forEach(options::set);
        return period().allSteps() ? options.allSteps() : step == null ? options : options.step(step);
    }

    String solver() {
        return Objects.requireNonNullElse(solver, Solvers.DEFAULT_SOLVER);
    }

    /** That of the plan, unless one was given. */
    Period period(KeptPlan plan) {
        return period().equals(Period.RATED) ? KeptPlansDisplay.period(plan) : period();
    }
}
