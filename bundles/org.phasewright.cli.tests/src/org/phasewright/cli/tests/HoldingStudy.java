package org.phasewright.cli.tests;

import java.util.List;
import org.phasewright.api.FeederStudy;
import org.phasewright.api.PhaseMove;
import org.phasewright.api.StudyContext;
import org.phasewright.model.Load;
import org.phasewright.model.MoveRule;
import org.phasewright.model.problems.InvalidInputException;

/** A plug-in's study that fixes what the chosen plan moves, or misbehaves on request. */
public final class HoldingStudy implements FeederStudy {
    @Override
    public void run(StudyContext context) {
        String manner = context.settings().text("manner");
        if (manner.equals("throwing")) {
            throw new IllegalStateException("boom");
        }
        if (manner.equals("sneaking")) {
            context.feeder().setLoadScale(2);
            return;
        }
        List<PhaseMove> moves = context.chosenPlan()
                .orElseThrow(() -> new InvalidInputException("It needs a plan."))
                .moves();
        context.print("Holding " + moves.size());
        context.edit("Hold", () -> moves.forEach(move -> ((Load) move.elements().get(0)).setMoves(MoveRule.FIXED)));
    }
}
