package org.phasewright.editor.widgets;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.phasewright.diagram.Colours;

/** A coloured strip for one message, hidden while there is none. It belongs at the foot, where it shifts nothing by appearing. */
public final class Banner {
    private final Composite strip;
    private final Label label;
    private final Link link;
    private Runnable action;
    private int colour;

    public Banner(Composite parent) {
        strip = Ui.wide(new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 3).applyTo(strip);
        label = Theme.foreground(Ui.wide(new Label(strip, SWT.WRAP)), Colours.INK);
        link = new Link(strip, SWT.NONE);
        link.setLinkForeground(Theme.colour(Colours.ACCENT));
        link.addListener(SWT.Selection, event -> action.run());
        clear();
    }

    /** For one that had to be made before the controls above it. */
    public void moveToFoot() {
        strip.moveBelow(null);
    }

    public Banner inform(String text) {
        return show(text, Theme.NOTICE);
    }

    public Banner warn(String text) {
        return show(text, Theme.CAUTION);
    }

    public Banner error(String text) {
        return show(text, Theme.REFUSAL);
    }

    /** Leaves any other message. */
    public void clearError() {
        if (colour == Theme.REFUSAL) {
            clear();
        }
    }

    public void clear() {
        warn("");
    }

    /** Adds a link to the present message. */
    public void offer(String text, Runnable wanted) {
        action = wanted;
        link.setText("<a>" + text + "</a>");
        Ui.show(link, true);
        link.requestLayout();
    }

    private Banner show(String text, int ground) {
        colour = ground;
        Stream.of(strip, label, link).forEach(control -> Theme.background(control, colour));
        Ui.setText(label, text);
        Ui.show(link, false);
        Ui.show(strip, !text.isEmpty());
        return this;
    }
}
