package org.phasewright.workbench.views;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.phasewright.common.text.Wording;
import org.phasewright.diagram.Colours;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.tables.PropertyColumns;
import org.phasewright.editor.widgets.Banner;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederFactory;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.FeederPackage.Literals;
import org.phasewright.model.InverterControl;
import org.phasewright.model.Load;
import org.phasewright.model.Probe;
import org.phasewright.model.Protection;
import org.phasewright.model.Transformer;
import org.phasewright.model.Winding;
import org.phasewright.model.elements.Attachments;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Property;

/** The properties of the selection, or of the feeder, as the metamodel describes them. */
public final class PropertiesView extends DocumentView {
    private static final Set<EStructuralFeature> NAMEPLATE =
            Set.of(Literals.WINDING__BUS, Literals.WINDING__KV, Literals.WINDING__KVA);

    private final List<PropertyField> fields = new ArrayList<>();
    private final Runnable refresh = this::refresh;
    private Label title;
    private Banner banner;
    private ScrolledComposite scroller;
    private Composite form;
    private Label help;
    private ResultsBlock results;
    private List<Object> shape = List.of();
    private List<EObject> shown = List.of();

    @Override
    void create(Composite parent) {
        title = Ui.wide(Ui.label(Ui.bar(parent), ""));
        title.setFont(Theme.font(11, true));

        scroller = Ui.fill(new ScrolledComposite(parent, SWT.V_SCROLL));
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        results = new ResultsBlock(parent);
        help = Theme.foreground(Ui.wide(new Label(Ui.bar(parent), SWT.WRAP)), Colours.MUTED);
        help.setFont(Theme.font(9, false));
        banner = new Banner(parent);
    }

    @Override
    void changed(Document.Change change) {
        // Later, since the change may come from a field that is about to be replaced; and once for a run of changes.
        if (change == null
                || change == Document.Change.MODEL
                || change == Document.Change.SELECTION
                || change == Document.Change.RESULTS) {
            title.getDisplay().timerExec(change == Document.Change.SELECTION ? 60 : 0, refresh);
        }
        // The feeder itself has no other place to be shown in.
        if (change == Document.Change.REVEAL && editor().document().selection().get(0) instanceof Feeder) {
            getSite().getPage().bringToTop(this);
        }
    }

    private void refresh() {
        if (title.isDisposed()) {
            return;
        }
        List<EObject> selection = document()
                .map(document ->
                        document.selection().isEmpty() ? List.<EObject>of(document.feeder()) : document.selection())
                .orElse(List.of());
        boolean alike = selection.stream().map(EObject::eClass).distinct().count() == 1;
        if (!selection.equals(shown)) {
            fields.forEach(PropertyField::commit);
            banner.inform(
                    selection.size() == 1
                                    && selection.get(0) instanceof Load load
                                    && load.getProfile() != null
                                    && load.getProfile().isActual()
                            ? "Over time its profile applies in place of these kW."
                            : "");
        }
        shown = selection;
        Ui.setText(
                title,
                selection.isEmpty()
                        ? ""
                        : selection.size() == 1
                                ? Elements.label(selection.get(0))
                                : Wording.count(
                                        selection.size(),
                                        alike ? Elements.noun(selection.get(0).eClass()) : "element"));
        results.show(document().orElse(null));
        List<Row> rows = alike ? rows(selection) : List.of();
        List<Object> wanted = rows.stream()
                .<Object>map(row -> List.of(
                        row.group(),
                        row.property(),
                        PropertyColumns.choices(
                                row.property(), editor().document().feeder())))
                .toList();
        if (!wanted.equals(shape) || form == null) {
            build(rows);
        }
        shape = wanted;
        IntStream.range(0, rows.size())
                .forEach(
                        i -> fields.get(i).show(editor().document(), rows.get(i).objects()));
    }

    private record Row(String group, Property property, List<EObject> objects) {}

    private static List<Row> rows(List<EObject> selection) {
        EObject first = selection.get(0);
        List<Row> rows = Property.inForm(first.eClass()).stream()
                .filter(property -> selection.stream().allMatch(property::appliesTo))
                .filter(property -> selection.size() == 1 || property.feature() != FeederPackage.Literals.ELEMENT__NAME)
                // In a table "In service" stands far to the right. Here it would fall under another group's heading.
                .sorted(Comparator.comparing(property -> !property.group().equals("General")))
                .map(property -> new Row(property.group(), property, selection))
                .collect(Collectors.toList());
        if (selection.size() == 1 && first instanceof Transformer transformer) {
            // What a nameplate says comes first.
            Map<Boolean, List<Row>> windings = partRows(transformer.getWindings()).stream()
                    .collect(Collectors.partitioningBy(
                            row -> NAMEPLATE.contains(row.property().feature())));
            int general = (int) rows.stream()
                    .takeWhile(row -> row.group().equals("General"))
                    .count();
            IntStream.range(1, general)
                    .forEach(i -> rows.set(i, new Row("Unit", rows.get(i).property(), selection)));
            rows.addAll(
                    general,
                    windings.get(false).stream()
                            .map(row -> new Row(row.group() + ", further data", row.property(), row.objects()))
                            .toList());
            rows.addAll(1, windings.get(true));
        }
        if (selection.size() == 1 && first instanceof InverterControl control) {
            rows.addAll(
                    (int) rows.stream()
                            .takeWhile(row -> !row.group().equals("Notes"))
                            .count(),
                    partRows(control.getProbes()));
        }
        return rows;
    }

    /** A numbered group for each winding or probe. */
    private static List<Row> partRows(List<? extends EObject> parts) {
        return parts.stream()
                .flatMap(part -> Property.visible(part.eClass()).stream()
                        .map(property -> new Row(
                                Elements.kind(part.eClass()) + " " + (parts.indexOf(part) + 1),
                                property,
                                List.of(part))))
                .toList();
    }

    private void build(List<Row> rows) {
        fields.forEach(PropertyField::detach);
        fields.clear();
        if (form != null) {
            form.dispose();
        }
        form = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(8, 2)
                .spacing(6, 2)
                .applyTo(form);
        String group = "General";
        for (Row row : rows) {
            if (!row.group().equals(group) && !row.group().equals("General")) {
                Label heading = Ui.label(form, row.group());
                heading.setFont(Theme.font(10, true));
                GridDataFactory.swtDefaults().span(3, 1).indent(0, 8).applyTo(heading);
            }
            group = row.group();
            fields.add(new PropertyField(
                    form,
                    row.property(),
                    PropertyColumns.choices(row.property(), editor().document().feeder()),
                    banner,
                    this::explain));
        }
        if (rows.stream().anyMatch(row -> row.group().startsWith("Winding"))) {
            boolean three = rows.stream().anyMatch(row -> row.group().equals("Winding 3"));
            button(
                    three ? "Remove Third Winding" : "Add Third Winding",
                    () -> toggleThirdWinding((Transformer) shown.get(0)));
        }
        if (shown.size() == 1 && shown.get(0) instanceof InverterControl control) {
            button("Measure at a Bus", () -> editProbes(probes -> probes.add(FeederFactory.eINSTANCE.createProbe())));
            if (!control.getProbes().isEmpty()) {
                button("Remove Last Probe", () -> editProbes(probes -> probes.remove(probes.size() - 1)));
            }
        }
        scroller.setContent(form);
        scroller.setMinHeight(form.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        explain("");
    }

    private void explain(String text) {
        Ui.setText(help, text);
        Ui.show(help.getParent(), !text.isEmpty());
    }

    @Override
    public void setFocus() {
        refresh();
        if (!form.setFocus()) {
            super.setFocus();
        }
    }

    private void button(String label, Runnable action) {
        GridDataFactory.swtDefaults().span(3, 1).applyTo(Ui.button(form, label, action));
    }

    private void editProbes(Consumer<List<Probe>> change) {
        editor().document().edit("Change probes", () -> change.accept(((InverterControl) shown.get(0)).getProbes()));
    }

    private void toggleThirdWinding(Transformer transformer) {
        List<Winding> windings = transformer.getWindings();
        editor().document().edit("Change windings", () -> {
            if (windings.size() > 2) {
                windings.remove(2);
                // Protection goes with the winding that it measures at.
                Feeder feeder = editor().document().feeder();
                Attachments.of(feeder, Set.of(transformer)).stream()
                        .filter(each -> each instanceof Protection device && device.getEnd() > 2)
                        .forEach(EcoreUtil::remove);
            } else {
                windings.add(EcoreUtil.copy(windings.get(windings.size() - 1)));
            }
        });
    }
}
