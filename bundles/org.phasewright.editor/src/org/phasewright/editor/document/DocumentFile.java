package org.phasewright.editor.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.phasewright.api.Phasewright;
import org.phasewright.editor.widgets.FileDialogs;
import org.phasewright.editor.widgets.ProblemsDialog;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.editor.widgets.Work;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.io.files.Provenance;
import org.phasewright.model.problems.Problem;

/** Where a document is saved, and saving it without ever overwriting something unasked. */
public final class DocumentFile {
    private final Document document;
    private String source;
    private FileStamp stamp;
    private boolean unsaved;
    private boolean damaged;

    DocumentFile(Document document, Loaded loaded) {
        this.document = document;
        source = loaded.source();
        stamp = loaded.stamp();
        unsaved = loaded.unsaved();
        damaged = Problem.anyError(loaded.problems());
    }

    /** What opens it again; null for a feeder that was never saved. */
    public String source() {
        return source;
    }

    public Optional<Path> path() {
        return Optional.ofNullable(stamp).map(FileStamp::path);
    }

    FileStamp stamp() {
        return stamp;
    }

    /** Makes the file dialogs start where it came from. */
    public void showFolder() {
        if (source != null && !FeederFiles.isExample(source)) {
            FileDialogs.startBeside(Path.of(source));
        }
    }

    public boolean isDirty() {
        // Merely trying an example or a script is no work to ask about.
        return unsaved
                || document.stack().isDirty()
                || stamp != null && document.planning().hasUnkept();
    }

    /** For a change that is no step to undo. */
    void markUnsaved() {
        unsaved = true;
        document.fire(Document.Change.FILE);
    }

    /** The name of its own file, or without one that of the feeder. */
    public String title() {
        return stamp != null
                ? FeederFiles.stem(stamp.path())
                : Objects.requireNonNullElse(document.feeder().getName(), "Untitled");
    }

    /** Returns whether it was saved. */
    public boolean save(Shell shell) {
        if (stamp == null) {
            return saveAs(shell);
        }
        boolean outdated = Work.inBackground(shell, "Check", stamp::isOutdated).orElse(true);
        if (damaged || outdated) {
            String reason = (damaged
                            ? " was damaged, and only part of it could be read. Overwriting it loses the rest for good."
                            : "")
                    + (damaged && outdated ? " It" : "")
                    + (outdated
                            ? " has been changed by another program since it was opened. Overwriting it loses those changes."
                            : "");
            int choice = MessageDialog.open(
                    MessageDialog.WARNING,
                    shell,
                    "Save",
                    Ui.literal(stamp.path() + reason),
                    SWT.NONE,
                    "Save As…",
                    "Overwrite",
                    "Cancel");
            if (choice != 1) {
                return choice == 0 && saveAs(shell);
            }
        }
        return saveTo(shell, stamp.path());
    }

    public boolean saveAs(Shell shell) {
        showFolder();
        return FileDialogs.save(shell, "Save As", title(), FeederFiles.OWN_ENDING)
                .map(path -> saveTo(shell, path))
                .orElse(false);
    }

    public boolean saveTo(Shell shell, Path path) {
        if (stamp == null && title().equals("Untitled")) {
            document.edit("Name feeder", () -> document.feeder().setName(FeederFiles.stem(path)));
        }
        document.planning().keepProposal();
        List<Problem> remarks = new ArrayList<>();
        Optional<FileStamp> written = Work.inBackground(shell, "Save", () -> {
            // The window takes no input meanwhile, so the feeder cannot change.
            remarks.addAll(Phasewright.save(document.feeder(), path));
            return FileStamp.of(path);
        });
        written.ifPresent(fresh -> {
            stamp = fresh;
            source = fresh.path().toString();
            Provenance.of(document.feeder()).and(List.of(path)).mark(document.feeder());
            unsaved = false;
            damaged = false;
            document.validation().forgetReading();
            document.markSaved();
            document.fire(Document.Change.FILE);
        });
        if (!remarks.isEmpty()) {
            new ProblemsDialog(shell, "Saved, with remarks", remarks).open();
        }
        return written.isPresent();
    }
}
