package org.phasewright.workbench;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.phasewright.api.OpenOptions;
import org.phasewright.editor.DocumentInput;
import org.phasewright.editor.FeederEditor;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.Loaded;
import org.phasewright.editor.widgets.FileDialogs;
import org.phasewright.editor.widgets.ProblemsDialog;
import org.phasewright.editor.widgets.Work;
import org.phasewright.io.files.FeederFiles;
import org.phasewright.io.files.Formats;
import org.phasewright.io.files.Refusal;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.problems.Problem;
import org.phasewright.workbench.data.ValuesDialog;

/** Opens feeders in editors. */
public final class Feeders {
    private Feeders() {}

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    public static Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    public static List<FeederEditor> editors() {
        return Arrays.stream(page().getEditorReferences())
                .map(reference -> reference.getEditor(false))
                .filter(FeederEditor.class::isInstance)
                .map(FeederEditor.class::cast)
                .toList();
    }

    public static Optional<FeederEditor> active() {
        return page() != null && page().getActiveEditor() instanceof FeederEditor editor
                ? Optional.of(editor)
                : Optional.empty();
    }

    public static FeederEditor create() {
        return show(Loaded.empty());
    }

    public static void chooseAndOpen() {
        FileDialogs.open(shell(), "Open", Formats.readableEndings()).forEach(path -> open(path.toString()));
    }

    /** @param name a path, or an example such as example:bus15 */
    public static Optional<FeederEditor> open(String name) {
        String source = FeederFiles.isExample(name)
                ? name
                : new File(name).getAbsoluteFile().toPath().normalize().toString();
        Optional<FeederEditor> known = editors().stream()
                .filter(editor -> source.equals(editor.document().file().source()))
                .findFirst();
        known.ifPresent(page()::activate);
        return known.or(() -> askOptions(source)
                .flatMap(options ->
                        Work.inBackground(shell(), "Open", progress -> Loaded.read(source, options, progress)))
                .map(Feeders::show));
    }

    public static void chooseFolderAndOpen() {
        FileDialogs.folder(shell(), "Open Folder").ifPresent(path -> open(path.toString()));
    }

    /** Those that the file's format declares. Empty if the user cancels. */
    private static Optional<OpenOptions> askOptions(String source) {
        return Work.inBackground(shell(), "Open", () -> declaredOptions(source))
                .flatMap(fields -> ValuesDialog.ask(shell(), "Open " + new File(source).getName(), fields, any -> {}))
                .map(values -> {
                    OpenOptions options = new OpenOptions();
                    values.forEach(options::set);
                    return options;
                });
    }

    private static List<ValuesDialog.Field> declaredOptions(String source) {
        try {
            return FeederFiles.isExample(source) || !new File(source).exists()
                    ? List.of()
                    : Formats.reading(Path.of(source)).options().stream()
                            .map(option ->
                                    new ValuesDialog.Field(option.id(), option.label(), option.description(), ""))
                            .toList();
        } catch (Refusal e) {
            // Opening it says why.
            return List.of();
        }
    }

    public static FeederEditor show(Loaded loaded) {
        Document document = new Document(loaded);
        FeederEditor editor;
        try {
            editor = (FeederEditor) page().openEditor(new DocumentInput(document), FeederEditor.ID);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
        StartPage.close();
        StoredPreferences.restoreView(editor);
        Runnable remember = () -> Optional.ofNullable(document.file().source())
                .filter(source -> !FeederFiles.isExample(source))
                .ifPresent(StoredPreferences::addRecent);
        remember.run();
        document.addListener(change -> {
            if (change == Document.Change.FILE) {
                remember.run();
            }
        });
        List<KeptPlan> plans = document.feeder().getPlans();
        if (!plans.isEmpty()) {
            activateView(Perspective.KEPT);
            document.planning().chooseKept(plans.get(plans.size() - 1));
        }
        if (Problem.anyError(loaded.problems())) {
            activateView(Perspective.PROBLEMS);
            Work.later(() -> new ProblemsDialog(
                            shell(), "The file is damaged and was opened as far as it could be read", loaded.problems())
                    .open());
        }
        return editor;
    }

    /** With the focus, since only that brings it before an active view or out of a folded stack. */
    public static IViewPart activateView(String id) {
        try {
            IViewPart view = page().showView(id);
            view.setFocus();
            return view;
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }
}
