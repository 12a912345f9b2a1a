package org.phasewright.workbench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.phasewright.api.Prices;
import org.phasewright.diagram.Extent;
import org.phasewright.editor.FeederEditor;
import org.phasewright.editor.document.PricesAndUnits;
import org.phasewright.model.Numbers;
import org.phasewright.report.Notation;

/** What the workbench remembers from one start to the next. */
public final class StoredPreferences {
    private static final int MOST_RECENT = 10;

    private StoredPreferences() {}

    private static Preferences store() {
        return InstanceScope.INSTANCE.getNode("org.phasewright.workbench");
    }

    private static List<String> get(String key) {
        return store().get(key, "").lines().toList();
    }

    private static void put(String key, List<String> values) {
        store().put(key, String.join("\n", values));
        saveLater();
    }

    private static void saveLater() {
        Job.createSystem("Remember", monitor -> {
                    try {
                        store().flush();
                    } catch (BackingStoreException e) {
                        ILog.get().warn("Preferences could not be saved.", e);
                    }
                })
                .schedule();
    }

    /** The newest first. */
    public static List<String> recent() {
        return get("recent");
    }

    static void addRecent(String source) {
        put(
                "recent",
                Stream.concat(Stream.of(source), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .toList());
    }

    static List<String> lastOpen() {
        return get("open");
    }

    static void setLastOpen(List<String> sources) {
        put("open", sources);
        try {
            store().flush();
        } catch (BackingStoreException e) {
            ILog.get().warn("Preferences could not be saved.", e);
        }
    }

    public static void rememberView(FeederEditor editor) {
        Extent view = editor.diagram().camera().view();
        String source = editor.document().file().source();
        String entry =
                Numbers.of(editor.diagram().camera().zoom(), view.x() + view.width() / 2, view.y() + view.height() / 2)
                        + "\t" + source;
        if (source != null && view.width() > 0) {
            put(
                    "views",
                    Stream.concat(Stream.of(entry), get("views").stream().filter(line -> !line.endsWith("\t" + source)))
                            .limit(MOST_RECENT)
                            .toList());
        }
    }

    static void restoreView(FeederEditor editor) {
        get("views").stream()
                .filter(line -> line.endsWith("\t" + editor.document().file().source()))
                .map(line -> Numbers.valueOf(line.substring(0, line.indexOf('\t'))))
                .filter(view -> editor.diagram().extent().grown(300).holds(new Extent(view.get(1), view.get(2), 0, 0)))
                .forEach(view -> editor.diagram().camera().centre(view.get(0), view.get(1), view.get(2)));
    }

    static void setPricesAndUnits(Prices prices, Notation notation) {
        PricesAndUnits.set(prices, notation);
        saveLater();
    }

    static Appearance appearance() {
        return Arrays.stream(Appearance.values())
                .filter(each -> get("appearance").contains(each.name()))
                .findFirst()
                .orElse(Appearance.SYSTEM);
    }

    static void setAppearance(Appearance appearance) {
        put("appearance", List.of(appearance.name()));
    }
}
