package org.phasewright.workbench.commands;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.phasewright.api.frontend.InstalledStudy;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.workbench.Exports;
import org.phasewright.workbench.Feeders;
import org.phasewright.workbench.StoredPreferences;

/** Menu items that depend on the moment. plugin.xml names the kind by the contribution's identifier. */
public final class ChangingItems extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        Stream<IContributionItem> items = switch (getId().substring(Commands.PREFIX.length())) {
            case "recentItems" ->
                StoredPreferences.recent().stream()
                        .map(source -> Commands.item(plain(source), "open", Map.of("source", source)));
            case "exampleItems" ->
                FeederFiles.EXAMPLES.stream()
                        .map(name -> Commands.item(name, "open", Map.of("source", "example:" + name)));
            case "exportItems" ->
                Feeders.active().stream()
                        .flatMap(editor -> Exports.of(editor).stream())
                        .map(export -> Commands.item(export.label() + "…", "export", Map.of("what", export.id())));
            case "studyItems" ->
                InstalledStudy.all().stream()
                        .map(study -> Commands.item(
                                plain(study.label()) + (study.settings().isEmpty() ? "" : "…"),
                                "study",
                                Map.of("id", study.id())));
            case "undoItems" ->
                Stream.of(
                        history("&Undo", "undo", CommandStack::getUndoCommand),
                        history("&Redo", "redo", CommandStack::getRedoCommand));
            default -> throw new IllegalStateException("No items are known as " + getId() + ".");
        };
        return items.toArray(IContributionItem[]::new);
    }

    private static IContributionItem history(String label, String name, Function<CommandStack, Command> next) {
        return Commands.item(
                label
                        + Feeders.active()
                                .map(editor -> next.apply(editor.document().stack()))
                                .map(command -> " " + plain(command.getLabel()))
                                .orElse(""),
                name,
                Map.of());
    }

    private static String plain(String text) {
        return Ui.literal(text).replace('\t', ' ');
    }
}
