package org.phasewright.io.opendss.checks;

import java.util.Map;
import java.util.Optional;
import org.phasewright.io.files.Refusal;
import org.phasewright.io.opendss.builders.Draft;
import org.phasewright.io.opendss.script.Script;
import org.phasewright.model.elements.Period;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.model.problems.PluginException;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.solver.Progress;
import org.phasewright.study.CheckedFeeder;
import org.phasewright.study.plugins.Chosen;
import org.phasewright.study.plugins.Solvers;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.FlowDetail;

/** A power flow of the script as it stands, for what OpenDSS decides by the result. It says nothing to the user. */
public record Trial(Draft draft, Flow flow) {
    public FlowDetail detail() {
        return flow.detail();
    }

    /** Empty if the script has errors so far, or no solution. */
    public static Optional<Trial> of(Script script) {
        return of(script, Period.RATED);
    }

    public static Optional<Trial> of(Script script, Period period) {

        try {
            Draft draft = Draft.quietly(script);
            if (draft.remarks.anyError() || script.remarks.anyError()) {
                return Optional.empty();
            }
            draft.feeder.setSkipUnsupplied(true);
            Chosen<PowerFlowSolver> solver =
                    new Solvers().powerFlow(Solvers.DEFAULT_SOLVER).choose(Map.of());
            return Optional.of(new Trial(draft, new CheckedFeeder(draft.feeder).flow(solver, period, Progress.NONE)));
        } catch (BadDataException | NoSolutionException | PluginException | Refusal e) {
            return Optional.empty();
        }
    }
}
