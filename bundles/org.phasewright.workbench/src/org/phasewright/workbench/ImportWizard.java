package org.phasewright.workbench;

import java.util.Optional;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.phasewright.editor.document.Loaded;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.io.internal.Opened;

/** Imports tables: previews them, lets the user say what unknown columns are, and shows what would be read. */
final class ImportWizard extends Wizard {
    private final ImportPage page = new ImportPage();

    private ImportWizard() {
        setWindowTitle("Import Tables");
        addPage(page);
    }

    static void open() {
        WizardDialog dialog = new WizardDialog(Feeders.shell(), new ImportWizard());
        dialog.setPageSize(860, 560);
        dialog.setHelpAvailable(false);
        dialog.open();
    }

    @Override
    public boolean performFinish() {
        Opened opened = page.result();
        String source = page.isMapped() ? null : page.source().toString();
        Optional<Loaded> loaded =
                Ui.inBackground(getShell(), "Import", () -> Loaded.of(opened.whole(), opened.problems(), source, null));
        // With columns mapped by hand, the import cannot simply be repeated, so it counts as unsaved work.
        loaded.ifPresent(ready -> Ui.later(
                () -> Feeders.show(new Loaded(ready.feeder(), ready.problems(), source, null, source == null))));
        return loaded.isPresent();
    }
}
