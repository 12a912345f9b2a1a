package org.phasewright.workbench.tests;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.phasewright.model.Feeder;
import org.phasewright.model.rules.Findings;
import org.phasewright.model.rules.ValidationRule;

/** A plug-in's study and rule, contributed in this bundle's plugin.xml as anyone else's would be. */
public final class Guest extends AbstractHandler implements ValidationRule {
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
}
