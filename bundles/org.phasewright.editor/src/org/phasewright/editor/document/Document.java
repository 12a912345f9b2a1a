package org.phasewright.editor.document;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.swt.widgets.Widget;
import org.phasewright.api.MovePlan;
import org.phasewright.api.OpenFeeder;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Elements;

/** An open feeder with its one undo stack, its selection, problems and results. It is used on the UI thread only. */
public final class Document implements OpenFeeder {
    /** What listeners are told of. */
    public enum Change {
        MODEL,
        PROBLEMS,
        RESULTS,
        ACTIVITY,
        SELECTION,
        REVEAL,
        FILE,
        NOTATION
    }

    private final Feeder feeder;
    private final CommandStack stack = new CommandStack();
    private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
    private final DocumentFile file;
    private final LiveValidation validation;
    private final Results results = new Results(this);
    private final Planning planning = new Planning(this);
    private final Overlay overlay = new Overlay(this);
    private final Studies studies = new Studies(this);
    private Command lastDone;
    private final Recovery recovery = new Recovery(this);
    private List<EObject> selection = List.of();
    private List<? extends Element> surroundings = List.of();
    private Object revision = new Object();

    public Document(Loaded loaded) {
        feeder = loaded.feeder();
        // A change record adopts whatever it finds outside a resource.
        new ResourceImpl().getContents().add(feeder);
        file = new DocumentFile(this, loaded);
        validation = new LiveValidation(this, loaded.problems());
        stack.addCommandStackEventListener(event -> {
            // GEF also reports a command that was refused, and so changed nothing.
            if (event.isPostChangeEvent() && stack.getUndoCommand() != lastDone) {
                changed();
            }
        });
    }

    private void changed() {
        lastDone = stack.getUndoCommand();
        selection = selection.stream().filter(this::holds).toList();
        fire(Change.MODEL);
    }

    /** GEF 3.2 sends no event for this. */
    void markSaved() {
        stack.markSaveLocation();
        changed();
    }

    @Override
    public Optional<MovePlan> chosenPlan() {
        return planning.exportable().filter(plan -> !plan.moves().isEmpty());
    }

    @Override
    public Feeder feeder() {
        return feeder;
    }

    public CommandStack stack() {
        return stack;
    }

    public DocumentFile file() {
        return file;
    }

    public LiveValidation validation() {
        return validation;
    }

    public Results results() {
        return results;
    }

    public Planning planning() {
        return planning;
    }

    public Overlay overlay() {
        return overlay;
    }

    public Studies studies() {
        return studies;
    }

    Recovery recovery() {
        return recovery;
    }

    /** Stands for the electrical content: moving a symbol keeps it, and undoing an edit brings the earlier one back. */
    public Object revision() {
        return revision;
    }

    void setRevision(Object revision) {
        this.revision = revision;
    }

    public boolean holds(EObject object) {
        return object != null && EcoreUtil.isAncestor(feeder, object);
    }

    /** A command that makes any change to the feeder undoable. */
    public Command command(String label, Runnable change) {
        return new ModelCommand(this, label, change);
    }

    @Override
    public void edit(String label, Runnable change) {
        stack.execute(command(label, change));
    }

    /** Runs a plug-in's code, and takes back whatever that changes in the feeder behind the command stack's back. */
    public <T> T shielded(Supplier<T> work) {
        ChangeRecorder recorder = new ChangeRecorder(feeder);
        try {
            return work.get();
        } finally {
            recorder.endRecording().apply();
        }
    }

    public List<EObject> selection() {
        return selection;
    }

    public void select(List<? extends EObject> objects) {
        if (!selection.equals(objects)) {
            selection = List.copyOf(objects);
            fire(Change.SELECTION);
        }
    }

    /** Selects an object and brings it into view. */
    public void reveal(EObject object) {
        reveal(object, List.of());
    }

    /** @param around elements of any copy, which are to be in view as well */
    public void reveal(EObject object, List<? extends Element> around) {
        if (holds(object)) {
            surroundings = around;
            select(List.of(Objects.requireNonNullElse(Elements.owner(object), object)));
            fire(Change.REVEAL);
        }
    }

    /** What the last reveal asked to see beside the selection. */
    public List<? extends Element> surroundings() {
        return surroundings;
    }

    /** The element here that one of a studied copy stands for. */
    public Optional<Element> find(Element copy) {
        return Elements.withId(feeder, copy.getId());
    }

    public void addListener(Consumer<Change> listener) {
        listeners.add(listener);
    }

    /** Listens until the widget is disposed. */
    public void addListener(Widget owner, Consumer<Change> listener) {
        addListener(listener);
        owner.addDisposeListener(event -> removeListener(listener));
    }

    public void removeListener(Consumer<Change> listener) {
        listeners.remove(listener);
    }

    void fire(Change change) {
        if (change == Change.MODEL) {
            planning.modelChanged();
            overlay.modelChanged();
            validation.schedule();
            recovery.schedule();
        } else if (change == Change.FILE) {
            // At once: after a crash, a copy older than the saved file must not be offered.
            recovery.write();
        }
        listeners.forEach(listener -> listener.accept(change));
    }

    public void close() {
        studies.cancel();
        validation.close();
        recovery.close();
        listeners.clear();
    }
}
