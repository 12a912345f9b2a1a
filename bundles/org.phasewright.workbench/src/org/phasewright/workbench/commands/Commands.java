package org.phasewright.workbench.commands;

import java.util.Map;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.eclipse.ui.services.ISourceProviderService;
import org.phasewright.editor.FeederEditor;
import org.phasewright.editor.widgets.Work;
import org.phasewright.workbench.Feeders;

/** Runs the commands that plugin.xml declares, and keeps them enabled as they should be. */
public final class Commands {
    static final String PREFIX = "org.phasewright.workbench.";

    private Commands() {}

    /** As its menu item would, so that a button and a key do the same. */
    public static void run(String name) {
        try {
            PlatformUI.getWorkbench().getService(IHandlerService.class).executeCommand(PREFIX + name, null);
        } catch (CommandException e) {
            Work.report(Feeders.shell(), "Phasewright", e);
        }
    }

    static IContributionItem item(String label, String name, Map<String, String> parameters) {
        CommandContributionItemParameter item = new CommandContributionItemParameter(
                PlatformUI.getWorkbench(), null, PREFIX + name, CommandContributionItem.STYLE_PUSH);
        item.label = label;
        item.parameters = parameters;
        return new CommandContributionItem(item);
    }

    /** @param editor null if no feeder is in front */
    public static void refresh(FeederEditor editor) {
        ((FeederState) PlatformUI.getWorkbench()
                        .getService(ISourceProviderService.class)
                        .getSourceProvider(FeederState.VARIABLE))
                .update(editor);
    }
}
