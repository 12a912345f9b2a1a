package org.phasewright.editor.document;

import java.util.List;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.FeatureChange;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.gef.commands.Command;
import org.phasewright.diagram.Layout;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Fingerprint;

/** Runs a change once while EMF records it. Undo and redo replay the record, which also restores the order of lists. */
final class ModelCommand extends Command {

    private final Document document;
    private final Runnable change;
    private ChangeDescription record;
    private Object otherRevision;

    ModelCommand(Document document, String label, Runnable change) {
        super(label);
        this.document = document;
        this.change = change;
    }

    @Override
    public void execute() {
        Feeder feeder = document.feeder();
        ChangeRecorder recorder = new ChangeRecorder(feeder);
        boolean done = false;
        try {
            change.run();
            Elements.identify(feeder);
            Layout.complete(feeder);
            done = true;
        } finally {
            record = recorder.endRecording();
            if (!done) {
                record.apply();
            }
        }
        otherRevision = document.revision();
        if (record.getObjectChanges().values().stream()
                .flatMap(List::stream)
                .map(FeatureChange::getFeature)
                .anyMatch(Fingerprint::matters)) {
            document.setRevision(new Object());
        }
    }

    @Override
    public void undo() {
        record.applyAndReverse();
        Object revision = document.revision();
        document.setRevision(otherRevision);
        otherRevision = revision;
    }

    @Override
    public void redo() {
        undo();
    }
}
