package org.phasewright.study.plans;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.model.Feeder;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.solver.Progress;
import org.phasewright.study.flow.FlowRun;
import org.phasewright.study.limits.Allowance;
import org.phasewright.study.limits.Worsening;
import org.phasewright.study.moves.Move;
import org.phasewright.study.results.Flow;

/**
 * What moves do in the studied state alone, which is quick enough to try every phase while the planner waits.
 *
 * @param moves each before that of a lateral which holds it
 */
public record QuickTrial(Flow before, List<Move> moves, Flow after) {
    public static QuickTrial of(Flow before, List<Move> moves, Progress progress)
            throws BadDataException, NoSolutionException {
        if (moves.isEmpty()) {
            return new QuickTrial(before, moves, before);
        }
        Feeder moved = EcoreUtil.copy(before.detail().feeder());
        Balance.apply(before, moves, moved);
        return new QuickTrial(
                before, moves, FlowRun.quietly(moved, before.detail().engine().solver(), before.period(), progress));
    }

    /** The violations that are new or worse, phase by phase. */
    public List<Worsening> worsens() {
        return new Allowance(before.breaches(), moves).worsened(after.breaches());
    }
}
