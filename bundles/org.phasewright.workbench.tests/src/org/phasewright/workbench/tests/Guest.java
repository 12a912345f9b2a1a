package org.phasewright.workbench.tests;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.phasewright.api.FeederStudy;
import org.phasewright.api.PhaseMove;
import org.phasewright.api.StudyContext;
import org.phasewright.model.Feeder;
import org.phasewright.model.rules.Findings;
import org.phasewright.model.rules.ValidationRule;

/** A plug-in's study and rule, contributed in this bundle's plugin.xml as anyone else's would be. */
public final class Guest extends AbstractHandler implements ValidationRule, FeederStudy {
    static final String COMMAND = "org.example.study";
    static final String FATAL_NAME = "breaks the rule";
    static Object selected;
    static Feeder feeder;

    @Override
    public Object execute(ExecutionEvent event) {
        selected = HandlerUtil.getCurrentStructuredSelection(event).getFirstElement();
        feeder = HandlerUtil.getActiveEditor(event).getAdapter(Feeder.class);
        return null;
    }

    @Override
    public void check(Feeder checked, Findings findings) {
        if (FATAL_NAME.equals(checked.getName())) {
            throw new InternalError(FATAL_NAME);
        }
    }

    @Override
    public void run(StudyContext context) {
        List<PhaseMove> moves = context.chosenPlan().orElseThrow().moves();
        context.edit(
                "Note the moves",
                () -> moves.forEach(move -> move.elements().get(0).setNote("to " + move.to())));
    }
}
