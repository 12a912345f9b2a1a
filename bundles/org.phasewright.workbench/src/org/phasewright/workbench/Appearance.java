package org.phasewright.workbench;

import java.io.IOException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.osgi.framework.FrameworkUtil;
import org.phasewright.editor.widgets.Theme;
import org.phasewright.editor.widgets.Work;

/** Light or dark. It is chosen at the start, since native controls cannot all change later. */
enum Appearance {
    SYSTEM("As the system"),
    LIGHT("Light"),
    DARK("Dark");

    private final String label;

    Appearance(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** Before the display is made. GTK's own controls would leave a laptop's screen little room for the diagram. */
    static void compactControls() throws IOException {
        String key = "org.eclipse.swt.internal.gtk.cssFile";
        if (System.getProperty(key) == null) {
            System.setProperty(
                    key,
                    FileLocator.toFileURL(
                                    FrameworkUtil.getBundle(Appearance.class).getEntry("gtk.css"))
                            .getPath());
        }
    }

    void apply(Display display) {
        // Greyed in the usual way, an icon on a dark ground would look brighter than an enabled one.
        System.setProperty("org.eclipse.swt.image.disablement", "desaturated");
        boolean dark = this == DARK || this == SYSTEM && Display.isSystemDarkTheme();
        if (dark || this == LIGHT) {
            setNative(dark);
            // SWT reads the system's colours anew only with its next events.
            Work.settle(display);
        }
        // A GTK theme may be dark whatever is asked of it.
        Theme.setDark(dark
                || display.getSystemColor(SWT.COLOR_WIDGET_BACKGROUND).getRGB().getHSB()[2] < 0.5);
        // Only on Windows do the controls stay light without Eclipse's style sheets.
        InstanceScope.INSTANCE
                .getNode("org.eclipse.e4.ui.workbench.renderers.swt")
                .putBoolean("themeEnabled", dark && SWT.getPlatform().equals("win32"));
        InstanceScope.INSTANCE
                .getNode("org.eclipse.e4.ui.css.swt.theme")
                .put("themeid", "org.eclipse.e4.ui.css.theme.e4_dark");
    }

    /** SWT has this switch on every platform, but in a class of each one's own. */
    private static void setNative(boolean dark) {
        try {
            Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS", true, SWT.class.getClassLoader())
                    .getMethod("setTheme", boolean.class)
                    .invoke(null, dark);
        } catch (ReflectiveOperationException e) {
            ILog.get().warn("The system's controls could not be made light or dark.", e);
        }
    }
}
