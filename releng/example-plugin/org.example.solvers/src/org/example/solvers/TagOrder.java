package org.example.solvers;

import org.phasewright.api.FeederStudy;
import org.phasewright.api.MovePlan;
import org.phasewright.api.PhaseMove;
import org.phasewright.api.StudyContext;
import org.phasewright.model.Equipment;
import org.phasewright.model.problems.InvalidInputException;

/** Reads the chosen plan, and writes the number of its work order into the note of each element that it moves. */
public final class TagOrder implements FeederStudy {
    @Override
    public void run(StudyContext context) {
        MovePlan plan = context.chosenPlan()
                .orElseThrow(() ->
                        new InvalidInputException("Choose a plan first. On the command line, give --kept or --moves."));
        String tag = "Work order " + context.settings().text("order");
        plan.moves().forEach(move -> context.print(tag + ": " + move));
        context.edit("Tag the plan's elements", () -> {
            for (PhaseMove move : plan.moves()) {
                for (Equipment element : move.elements()) {
                    element.setNote(element.getNote() == null ? tag : element.getNote() + " " + tag);
                }
            }
        });
    }
}
