package org.phasewright.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phasewright.model.Feeder;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.study.flow.Period;
import org.phasewright.study.plugins.Chosen;
import org.phasewright.study.plugins.Installed;
import org.phasewright.study.plugins.Solvers;
import picocli.CommandLine.Option;

/** The options of both flow and balance. */
final class StudyOptions {
    @Option(names = "--json", description = "Print one JSON document instead of tables.")
    private boolean json;

    @Option(names = "--solver", paramLabel = "ID", description = "The power-flow solver. Default: ${DEFAULT-VALUE}.")
    private String solver = Solvers.DEFAULT_SOLVER;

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

    /** Writes the options that describe the feeder into it. */
    void applyTo(Feeder feeder) {
        if (skipUnsupplied) {
            feeder.setSkipUnsupplied(true);
        }
    }

    boolean json() {
        return json;
    }

    Period period() {
        if (step != null && allSteps) {
            throw new IllegalArgumentException("Give --step or --all-steps, not both.");
        }
        if (step != null && step < 1) {
            throw new IllegalArgumentException("Steps count from 1.");
        }
        return allSteps ? Period.ALL_STEPS : step == null ? Period.RATED : Period.step(step);
    }

    /** @param others what else takes settings in this run */
    Chosen<PowerFlowSolver> solver(Solvers solvers, List<Installed<?>> others) {
        Installed<PowerFlowSolver> installed = solvers.powerFlow(solver);
        for (String key : settings.keySet()) {
            if (!installed.declares(key) && others.stream().noneMatch(other -> other.declares(key))) {
                throw new IllegalArgumentException(
                        "The chosen solvers have no setting " + key + ". The command solvers lists theirs.");
            }
        }
        return choose(installed);
    }

    <T> Chosen<T> choose(Installed<T> installed) {
        return installed.choose(settings);
    }
}
