package org.phasewright.editor.widgets;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.phasewright.diagram.Colours;

/** A coloured strip for one message, hidden while there is none. */
public final class Banner {
    private static final int WARNING = 0xFFF1C2;
    private static final int ERROR = 0xFDE3E1;

    private final Composite strip;
    private final Label label;

    public Banner(Composite parent) {
        strip = Ui.wide(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().margins(8, 5).applyTo(strip);
        label = Ui.wide(new Label(strip, SWT.WRAP));
        label.setForeground(Ui.colour(Colours.INK));
        clear();
    }

    public void warn(String text) {
        show(text, WARNING);
    }

    public void error(String text) {
        show(text, ERROR);
    }

    public void clear() {
        show("", WARNING);
    }

    public String text() {
        return label.getText();
    }

    private void show(String text, int colour) {
        strip.setBackground(Ui.colour(colour));
        label.setBackground(Ui.colour(colour));
        Ui.setText(label, text);
        Ui.show(strip, !text.isEmpty());
    }
}
