package org.phasewright.workbench.views;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.Studies;
import org.phasewright.editor.widgets.Banner;
import org.phasewright.editor.widgets.Ui;

/** Under a study's view: a banner, and progress with Cancel. */
final class StudyFoot {
    private final Studies.Kind kind;
    private final Supplier<Optional<Document>> document;
    private final Banner banner;
    private final Composite running;
    private final ProgressBar progress;
    private final Label task;

    StudyFoot(Composite parent, Studies.Kind kind, Supplier<Optional<Document>> document) {
        this.kind = kind;
        this.document = document;
        banner = new Banner(parent);
        running = Ui.bar(parent);
        progress = new ProgressBar(running, SWT.SMOOTH);
        task = Ui.wide(Ui.label(running, ""));
        Ui.button(
                running,
                "Cancel",
                () -> document.get().ifPresent(open -> open.studies().cancel()));
    }

    /** @param message fills the banner, unless a study is running or this one has failed */
    void update(Consumer<Banner> message) {
        Optional<Studies> studies = document.get().map(Document::studies);
        boolean busy = studies.filter(Studies::isRunning).isPresent();
        progress.setSelection(busy ? (int) (100 * studies.get().fraction()) : 0);
        Ui.setText(task, busy ? studies.get().task() + "…" : "");
        Ui.show(running, busy);
        banner.clear();
        if (!busy) {
            studies.flatMap(each -> each.failure(kind)).ifPresentOrElse(banner::error, () -> message.accept(banner));
        }
    }
}
