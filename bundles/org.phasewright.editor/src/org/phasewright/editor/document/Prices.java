package org.phasewright.editor.document;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.Preferences;
import org.phasewright.model.Numbers;
import org.phasewright.report.Economics;

/** The prices that plans are valued at. They hold for all feeders, and are remembered between starts. */
public final class Prices {
    private static final String KEY = "economics";

    private Prices() {}

    /** Among the workbench's preferences, which it saves. */
    private static Preferences store() {
        return InstanceScope.INSTANCE.getNode("org.phasewright.workbench");
    }

    public static Economics get() {
        Numbers values = Numbers.valueOf(store().get(KEY, ""));
        return values.size() == 4
                ? new Economics(values.get(0), values.get(1), values.get(2), values.get(3))
                : Economics.DEFAULT;
    }

    public static void set(Economics money) {
        store().put(
                        KEY,
                        Numbers.of(money.pricePerKwh(), money.costPerMove(), money.lossHours(), money.years())
                                .toString());
    }
}
