package org.phasewright.workbench.commands;

import java.util.List;
import org.eclipse.core.commands.ExecutionEvent;
import org.phasewright.editor.document.Document;
import org.phasewright.model.KeptPlan;
import org.phasewright.workbench.Feeders;
import org.phasewright.workbench.Perspective;
import org.phasewright.workbench.PluginStudies;
import org.phasewright.workbench.data.AllocationDialog;
import org.phasewright.workbench.data.CompareDialog;
import org.phasewright.workbench.data.RobustnessDialog;
import org.phasewright.workbench.views.FlowView;
import org.phasewright.workbench.views.KeptPlansView;
import org.phasewright.workbench.views.SettingsDialog;

/** The Study menu. A study brings its view forward, where its progress shows. */
public final class StudyHandler extends MenuHandler {
    @Override
    void run(String name, ExecutionEvent event) {
        Document document = document();
        switch (name) {
            case "flow" -> {
                Feeders.activateView(Perspective.FLOW);
                document.overlay().showPresent();
                document.studies().flow();
            }
            case "balance" -> {
                Feeders.activateView(Perspective.BALANCE);
                document.studies().balance();
            }
            case "apply" -> {
                document.planning().apply();
                ((FlowView) Feeders.activateView(Perspective.FLOW)).showSummary();
            }
            case "keep" -> {
                document.planning().keep();
                Feeders.activateView(Perspective.KEPT);
            }
            case "assess" -> {
                document.planning().keep();
                Feeders.activateView(Perspective.KEPT);
                document.planning().kept().ifPresent(document.planning().assessments()::request);
            }
            case "compare" -> {
                document.planning().keepProposal();
                List<KeptPlan> selected = ((KeptPlansView) Feeders.activateView(Perspective.KEPT)).selection();
                new CompareDialog(
                                Feeders.shell(),
                                document,
                                selected.size() > 1
                                        ? selected
                                        : document.feeder().getPlans())
                        .open();
            }
            case "study" -> PluginStudies.run(document, event.getParameter("id"));
            case "allocate" -> new AllocationDialog(Feeders.shell(), document).open();
            case "robustness" -> new RobustnessDialog(Feeders.shell(), document).open();
            case "cancel" -> document.studies().cancel();
            case "limits" -> {
                document.select(List.of());
                Feeders.activateView(Perspective.PROPERTIES);
            }
            case "settings" ->
                new SettingsDialog(Feeders.shell(), document.studies().choices()).open();
            default -> throw unknown(name);
        }
    }
}
