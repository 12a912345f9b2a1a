package org.phasewright.workbench.commands;

import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.ui.AbstractSourceProvider;
import org.eclipse.ui.ISources;
import org.phasewright.editor.FeederEditor;
import org.phasewright.editor.document.Document;
import org.phasewright.model.Bus;
import org.phasewright.model.Equipment;
import org.phasewright.model.Placed;
import org.phasewright.model.Protection;

/** What holds of the feeder in front, as words that the conditions in a plugin.xml can test. */
public final class FeederState extends AbstractSourceProvider {
    static final String VARIABLE = "org.phasewright.workbench.state";

    private static final Map<String, Predicate<Document>> TESTS = Map.of(
            "feeder", document -> true,
            "undo", document -> document.stack().canUndo(),
            "redo", document -> document.stack().canRedo(),
            "element",
                    document -> document.selection().size() == 1
                            && (document.selection().get(0) instanceof Equipment
                                    || document.selection().get(0) instanceof Bus
                                    || document.selection().get(0) instanceof Protection device
                                            && device.getLink() != null),
            "symbols",
                    document -> document.selection().stream()
                                    .filter(Placed.class::isInstance)
                                    .limit(2)
                                    .count()
                            > 1,
            "running", document -> document.studies().isRunning(),
            "balanced", document -> document.results().balance().isPresent(),
            "plan", document -> document.results().livePlan().isPresent(),
            "applicable", document -> document.results().canApply());

    private Set<String> state = Set.of();

    void update(FeederEditor editor) {
        Set<String> now = TESTS.keySet().stream()
                .filter(word -> editor != null && TESTS.get(word).test(editor.document()))
                .collect(Collectors.toSet());
        if (!now.equals(state)) {
            state = now;
            fireSourceChanged(ISources.WORKBENCH, VARIABLE, state);
        }
    }

    @Override
    public Map<String, Set<String>> getCurrentState() {
        return Map.of(VARIABLE, state);
    }

    @Override
    public String[] getProvidedSourceNames() {
        return new String[] {VARIABLE};
    }

    @Override
    public void dispose() {
        state = Set.of();
    }
}
