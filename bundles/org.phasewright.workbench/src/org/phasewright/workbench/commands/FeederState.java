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

    private static final Map<String, Predicate<Document>> TESTS = Map.ofEntries(
            Map.entry("feeder", document -> true),
            Map.entry("undo", document -> document.stack().canUndo()),
            Map.entry("redo", document -> document.stack().canRedo()),
            Map.entry(
                    "element",
                    document -> document.selection().size() == 1
                            && (document.selection().get(0) instanceof Equipment
                                    || document.selection().get(0) instanceof Bus
                                    || document.selection().get(0) instanceof Protection device
                                            && device.getLink() != null)),
            Map.entry(
                    "symbols",
                    document -> document.selection().stream()
                                    .filter(Placed.class::isInstance)
                                    .limit(2)
                                    .count()
                            > 1),
            Map.entry("running", document -> document.studies().isRunning()),
            Map.entry("balanced", document -> document.planning().proposed().isPresent()),
            Map.entry("plan", document -> document.planning().livePlan().isPresent()),
            Map.entry("printable", document -> document.chosenPlan().isPresent()),
            Map.entry("chosen", document -> document.planning().chosenChanges().isPresent()),
            Map.entry("unkept", document -> document.planning().hasUnkept()),
            Map.entry(
                    "comparable",
                    document -> document.planning().hasUnkept()
                            || !document.feeder().getPlans().isEmpty()),
            Map.entry("applicable", document -> document.planning().canApply()));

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
