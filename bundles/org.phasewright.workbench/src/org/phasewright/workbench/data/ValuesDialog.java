package org.phasewright.workbench.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.phasewright.diagram.Colours;
import org.phasewright.editor.widgets.Banner;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.model.problems.InvalidInputException;

/** Asks for the values that a plug-in declares: the options of a format, or the settings of a study. */
public final class ValuesDialog extends Dialog {
    /** @param usual what the field starts with */
    public record Field(String id, String label, String description, String usual) {}

    private final String title;
    private final List<Field> fields;
    private final Consumer<Map<String, String>> check;
    private final Map<String, String> typed = new LinkedHashMap<>();
    private Banner banner;

    private ValuesDialog(Shell shell, String title, List<Field> fields, Consumer<Map<String, String>> check) {
        super(shell);
        this.title = title;
        this.fields = fields;
        this.check = check;
    }

    /**
     * The values that are not empty, or nothing if the user cancels. Without fields it does not ask.
     *
     * @param check throws an {@link InvalidInputException} for values that it refuses
     */
    public static Optional<Map<String, String>> ask(
            Shell shell, String title, List<Field> fields, Consumer<Map<String, String>> check) {
        ValuesDialog dialog = new ValuesDialog(shell, title, fields, check);
        return fields.isEmpty() || dialog.open() == OK ? Optional.of(dialog.typed) : Optional.empty();
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(title);
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(form);
        GridDataFactory.fillDefaults().grab(true, false).hint(520, SWT.DEFAULT).applyTo(form);
        for (Field field : fields) {
            Ui.label(form, Ui.literal(field.label()));
            Text text = Ui.wide(new Text(form, SWT.BORDER));
            text.addModifyListener(event -> typed.compute(
                    field.id(),
                    (id, old) ->
                            text.getText().isBlank() ? null : text.getText().strip()));
            text.setText(field.usual());
            GridDataFactory.fillDefaults()
                    .span(2, 1)
                    .hint(500, SWT.DEFAULT)
                    .applyTo(Theme.foreground(Ui.paragraph(form, field.description()), Colours.MUTED));
        }
        banner = new Banner(area);
        return area;
    }

    @Override
    protected void okPressed() {
        try {
            check.accept(typed);
            super.okPressed();
        } catch (InvalidInputException e) {
            banner.error(e.getMessage());
            getShell().pack();
        }
    }
}
