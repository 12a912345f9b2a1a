package org.phasewright.workbench.views;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.phasewright.editor.diagram.SymbolIcon;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.widgets.Ui;
import org.phasewright.model.Element;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.MoveCost;
import org.phasewright.model.Placed;
import org.phasewright.model.Protection;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Property;

/** The feeder's elements by kind, and a search by name. */
public final class OutlineView extends DocumentView {
    private static final int MOST_SHOWN = 300;

    private Text search;
    private TreeViewer tree;
    private boolean following;

    @Override
    void create(Composite parent) {
        search = Ui.wide(Ui.search(Ui.bar(parent), "Find by name", text -> refresh()));
        search.addListener(SWT.DefaultSelection, event -> {
            if (event.detail != SWT.ICON_CANCEL) {
                matches().stream()
                        .findFirst()
                        .ifPresent(element -> editor().document().reveal(element));
            }
        });
        tree = new TreeViewer(parent, SWT.SINGLE);
        Ui.named(Ui.fill(tree.getControl()), "Elements");
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Content());
        ResourceManager images = JFaceResources.managerFor(tree.getControl());
        tree.setLabelProvider(LabelProvider.createTextImageProvider(
                this::text,
                item -> item instanceof Placed
                                || item instanceof Protection
                                || item instanceof org.phasewright.model.Link
                        ? (Image) images.get(new SymbolIcon(((EObject) item).eClass()))
                        : null));
        tree.addSelectionChangedListener(event -> {
            if (!following && event.getStructuredSelection().getFirstElement() instanceof Element element) {
                editor().document().reveal(element);
            }
        });
    }

    /** Puts the cursor in the search field. */
    public void find() {

        search.setFocus();
        search.selectAll();
    }

    private String text(Object item) {
        if (item instanceof EReference list) {
            return Property.of(list).label() + " (" + members(list).size() + ")";
        }
        // Its own name says nothing of what it is the cost of.
        if (item instanceof MoveCost cost && cost.getEquipment() != null) {
            return Elements.name(cost) + " (" + Elements.label(cost.getEquipment()) + ")";
        }
        return item instanceof Element element ? Elements.name(element) : item.toString();
    }

    private List<EObject> members(EReference list) {
        return document()
                .<List<EObject>>map(document -> Elements.list(document.feeder(), list))
                .orElse(List.of());
    }

    /** The exact name first, then names that begin with the text, then the rest. */
    private List<Element> matches() {
        String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
        Function<Element, String> name = element -> Elements.name(element).toLowerCase(Locale.ROOT);
        return document().stream()
                .flatMap(document -> Elements.all(document.feeder(), Element.class).stream())
                .filter(element -> name.apply(element).contains(wanted))
                .sorted(Comparator.comparingInt(element -> name.apply(element).equals(wanted)
                        ? 0
                        : name.apply(element).startsWith(wanted) ? 1 : 2))
                .toList();
    }

    private void refresh() {
        following = true;
        if (tree.getInput() == editor()) {
            tree.refresh();
        } else {
            tree.setInput(editor());
        }
        following = false;
    }

    @Override
    void changed(Document.Change change) {
        if (change == null || change == Document.Change.MODEL) {
            refresh();
        }
        if (change == Document.Change.SELECTION) {
            following = true;
            tree.setSelection(
                    new StructuredSelection(editor().document().selection().stream()
                            .limit(1)
                            .filter(item -> tree.testFindItem(item) != null)
                            .toList()),
                    true);
            following = false;
        }
    }

    private final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return search.getText().isBlank()
                    ? FeederPackage.Literals.FEEDER.getEAllContainments().stream()
                            .filter(list -> list != FeederPackage.Literals.FEEDER__PLANS
                                    && !members(list).isEmpty())
                            .toArray()
                    : limited(matches());
        }

        @Override
        public Object[] getChildren(Object item) {
            return item instanceof EReference list ? limited(members(list)) : new Object[0];
        }

        private Object[] limited(List<?> items) {
            return Stream.concat(
                            items.stream().limit(MOST_SHOWN),
                            Stream.of((items.size() - MOST_SHOWN) + " more; search to see them")
                                    .limit(items.size() > MOST_SHOWN ? 1 : 0))
                    .toArray();
        }

        @Override
        public Object getParent(Object item) {
            return null;
        }

        @Override
        public boolean hasChildren(Object item) {
            return item instanceof EReference;
        }
    }
}
