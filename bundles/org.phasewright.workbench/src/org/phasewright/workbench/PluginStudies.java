package org.phasewright.workbench;

import java.util.List;
import java.util.Optional;
import org.phasewright.api.MovePlan;
import org.phasewright.api.frontend.InstalledStudy;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.widgets.ProblemsDialog;
import org.phasewright.editor.widgets.Work;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.workbench.data.ValuesDialog;

/** Runs the studies that plug-ins contribute. */
public final class PluginStudies {
    private PluginStudies() {}

    /** The window takes no input meanwhile, so the study can read the very feeder that is edited. */
    public static void run(Document document, String id) {
        InstalledStudy study = InstalledStudy.all().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException("No study " + id + " is installed."));
        Optional<MovePlan> plan = document.chosenPlan();
        List<ValuesDialog.Field> fields = study.settings().stream()
                .map(setting -> new ValuesDialog.Field(
                        setting.id(), setting.label(), setting.description(), setting.defaultValue()))
                .toList();
        ValuesDialog.ask(Feeders.shell(), study.label(), fields, study::settings)
                .flatMap(values -> document.shielded(() -> Work.inBackground(
                        Feeders.shell(),
                        study.label(),
                        progress -> study.run(document.feeder(), plan, study.settings(values), progress))))
                .ifPresent(outcome -> Work.attempt(Feeders.shell(), study.label(), () -> {
                    outcome.edits().forEach(edit -> document.edit(edit.label(), edit.change()));
                    if (!outcome.lines().isEmpty()) {
                        new ProblemsDialog(Feeders.shell(), study.label(), String.join("\n", outcome.lines())).open();
                    }
                }));
    }
}
