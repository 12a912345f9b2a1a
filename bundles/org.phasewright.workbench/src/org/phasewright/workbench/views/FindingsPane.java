package org.phasewright.workbench.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.phasewright.diagram.Colours;
import org.phasewright.diagram.Pen;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.editor.widgets.Work;
import org.phasewright.report.flows.Finding;
import org.phasewright.workbench.commands.Commands;

/** A flow's findings, what is wrong first. Each links to its place, and to the balancing that would cure it. */
final class FindingsPane {
    private final ScrolledComposite scroller;
    private final Supplier<Document> document;
    private Composite form;

    FindingsPane(Composite parent, Supplier<Document> document) {
        this.document = document;
        scroller = Theme.background(new ScrolledComposite(parent, SWT.V_SCROLL | SWT.H_SCROLL), Colours.PAPER);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
    }

    /** @param empty what to say if there are none */
    void show(List<Finding> findings, String empty) {
        Optional.ofNullable(form).ifPresent(Control::dispose);
        form = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(6)
                .margins(8, 3)
                .spacing(10, 2)
                .applyTo(form);
        findings.forEach(this::add);
        if (findings.isEmpty()) {
            Theme.foreground(Ui.label(form, empty), Colours.MUTED);
        }
        Stream.concat(Stream.of(form), Stream.of(form.getChildren()))
                .forEach(control -> Theme.background(control, Colours.PAPER));
        scroller.setContent(form);
        scroller.setMinSize(form.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    }

    private void add(Finding finding) {
        boolean violated = finding.status() == Finding.Status.VIOLATED;
        Label sign = new Label(form, SWT.NONE);
        sign.setImage(Theme.dot(
                violated ? Colours.PAST : finding.status() == Finding.Status.WATCH ? Colours.NEAR : Pen.NO_FILL));
        sign.setToolTipText(
                violated
                        ? "Past its limit"
                        : finding.status() == Finding.Status.WATCH
                                ? "Near its limit, or high by the usual measure"
                                : null);
        Theme.foreground(Ui.label(form, finding.topic()), Colours.INK)
                .setToolTipText(
                        finding.topic().equals(Finding.CURRENT_UNBALANCE)
                                ? "The largest deviation of the head's three currents from their mean"
                                : null);
        Label figure = Theme.foreground(Ui.label(form, finding.figure()), violated ? Colours.ERROR : Colours.INK);
        figure.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
        GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(figure);
        Theme.foreground(Ui.label(form, finding.remark()), Colours.MUTED);

        finding.cure()
                .ifPresentOrElse(
                        objective -> link(
                                violated ? "Cure" : "Reduce",
                                "Balance for: " + BalanceView.label(objective.id()),
                                () -> {
                                    document.get().studies().choices().objective = objective.id();
                                    Commands.run("balance");
                                }),
                        () -> Ui.label(form, ""));
        link(
                finding.where(),
                finding.topic() + ", " + finding.figure() + ", " + finding.remark() + ": show " + finding.where(),
                () -> goTo(finding));
    }

    private void link(String text, String meaning, Runnable action) {
        Link link = Ui.named(new Link(form, SWT.NONE), meaning);
        link.setText("<a>" + Ui.literal(text).replaceAll("[<>]", " ") + "</a>");
        link.setLinkForeground(Theme.colour(Colours.ACCENT));
        link.setToolTipText(Ui.literal(meaning));
        link.addListener(SWT.Selection, event -> Work.later(action));
    }

    private void goTo(Finding finding) {
        Document open = document.get();
        open.overlay().setMode(finding.shownBy());
        open.find(finding.place()).ifPresent(open::reveal);
    }
}
