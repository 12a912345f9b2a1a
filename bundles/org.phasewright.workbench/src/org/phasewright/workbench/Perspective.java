package org.phasewright.workbench;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** Where the views stand. */
public final class Perspective implements IPerspectiveFactory {
    static final String ID = "org.phasewright.workbench.perspective";
    public static final String OUTLINE = "org.phasewright.workbench.outline";
    public static final String OVERVIEW = "org.phasewright.workbench.overview";
    public static final String PROPERTIES = "org.phasewright.workbench.properties";
    public static final String PROBLEMS = "org.phasewright.workbench.problems";
    public static final String FLOW = "org.phasewright.workbench.flow";
    public static final String BALANCE = "org.phasewright.workbench.balance";

    public static final String KEPT = "org.phasewright.workbench.kept";

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editors = layout.getEditorArea();
        IFolderLayout side = layout.createFolder("side", IPageLayout.RIGHT, 0.785f, editors);
        Stream.of(PROPERTIES, OUTLINE).forEach(side::addView);
        layout.addView(OVERVIEW, IPageLayout.BOTTOM, 0.68f, "side");
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.635f, editors);
        Stream.of(PROBLEMS, FLOW, BALANCE, KEPT).forEach(bottom::addView);
        Stream.of(OUTLINE, OVERVIEW, PROPERTIES, PROBLEMS, FLOW, BALANCE, KEPT)
                .forEach(id -> layout.getViewLayout(id).setCloseable(false));
    }
}
