package org.phasewright.workbench.views;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Scale;
import org.phasewright.diagram.Colours;
import org.phasewright.editor.document.Choices;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.Studies;
import org.phasewright.editor.widgets.Banner;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.study.flow.Period;
import org.phasewright.study.flow.Timeline;

/** What both study views have: the button that runs it, the choice of load states, progress with Cancel, and a banner. */
final class StudyBar {
    private final Studies.Kind kind;
    private final Supplier<Optional<Document>> document;
    private final Composite bar;
    private final Button run;
    private final Combo loads;
    private final Scale slider;
    private final Label step;
    private final Banner banner;
    private ProgressBar progress;
    private Button cancel;
    private Label status;

    StudyBar(Composite parent, Studies.Kind kind, Supplier<Optional<Document>> document) {
        this.kind = kind;
        this.document = document;
        bar = Ui.bar(parent);
        run = Ui.button(bar, kind == Studies.Kind.FLOW ? "Solve" : "Balance", this::run);
        run.setImage(Ui.image(kind == Studies.Kind.FLOW ? "flow" : "balance"));
        loads = Ui.combo(bar, List.of("Rated loads", "One step", "All steps"), index -> choosePeriod());
        slider = new Scale(bar, SWT.HORIZONTAL);
        GridDataFactory.swtDefaults().hint(220, SWT.DEFAULT).applyTo(slider);
        slider.addListener(SWT.Selection, event -> choosePeriod());
        step = Ui.label(bar, "");
        banner = new Banner(parent);
    }

    /** For the view's own controls, which come before {@link #finish}. */
    Composite bar() {
        return bar;
    }

    void finish() {
        Ui.button(
                        bar,
                        "Settings…",
                        () -> document.get()
                                .ifPresent(open -> new SettingsDialog(
                                                bar.getShell(), open.studies().choices())
                                        .open()))
                .setToolTipText("Choose among the installed solvers, and their settings");
        status = Ui.wide(Ui.label(bar, ""));
        status.setForeground(Ui.colour(Colours.MUTED));
        progress = new ProgressBar(bar, SWT.SMOOTH);
        cancel = Ui.button(
                bar,
                "Cancel",
                () -> document.get().ifPresent(open -> open.studies().cancel()));
    }

    private void run() {
        document.get().map(Document::studies).ifPresent(kind == Studies.Kind.FLOW ? Studies::flow : Studies::balance);
    }

    private void choosePeriod() {
        int index = loads.getSelectionIndex();
        choose(index == 0 ? Period.RATED : index == 1 ? Period.step(slider.getSelection() + 1) : Period.ALL_STEPS);
    }

    /** The power flow follows the time slider at once. */
    void choose(Period period) {
        document.get().ifPresent(open -> {
            open.studies().choices().period = period;
            showPeriod(open);
            if (kind == Studies.Kind.FLOW) {
                run();
            }
        });
    }

    private void showPeriod(Document open) {
        Timeline timeline =
                open == null || open.feeder().getProfiles().isEmpty() ? new Timeline(0, 1) : Timeline.of(open.feeder());
        Choices choices = open == null ? new Choices() : open.studies().choices();
        choices.period = timeline.steps() < Math.max(1, choices.period.step()) ? Period.RATED : choices.period;
        Period period = choices.period;
        loads.select(period.allSteps() ? 2 : Math.min(1, period.step()));
        slider.setMaximum(Math.max(1, timeline.steps() - 1));
        if (period.step() > 0) {
            slider.setSelection(period.step() - 1);
        }
        long minutes = Math.round(period.step() * timeline.stepHours() * 60);
        Ui.setText(
                step,
                String.format(
                        Locale.ROOT,
                        "Step %d of %d, at %d:%02d h",
                        period.step(),
                        timeline.steps(),
                        minutes / 60,
                        minutes % 60));
        Ui.show(loads, timeline.steps() > 0);
        Stream.of(slider, step).forEach(control -> Ui.show(control, period.step() > 0));
    }

    /** @param caution shown unless the last run failed; empty for none */
    void update(String idleStatus, String caution) {
        Studies studies = document.get().map(Document::studies).orElse(null);
        boolean running = studies != null && studies.isRunning(kind);
        showPeriod(document.get().orElse(null));
        progress.setSelection(running ? (int) (100 * studies.fraction()) : 0);
        Stream.of(progress, cancel).forEach(control -> Ui.show(control, running));
        Ui.setText(status, running ? studies.task() + "…" : idleStatus);
        Optional.ofNullable(studies)
                .flatMap(each -> each.failure(kind))
                .ifPresentOrElse(banner::error, () -> banner.warn(caution));
    }
}
