package org.phasewright.editor.document;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.Preferences;
import org.phasewright.model.Numbers;
import org.phasewright.report.Economics;
import org.phasewright.report.Notation;

/** The prices that plans are valued at, and the units that figures are given in. They hold for all feeders. */
public final class PricesAndUnits {
    private static final String PRICES = "economics";
    private static final String CURRENCY = "currency";
    private static final String MILES = "miles";
    private static final String VOLTAGE_BASE = "voltageBase";

    private PricesAndUnits() {}

    /** Among the workbench's preferences, which it saves. */
    private static Preferences store() {
        return InstanceScope.INSTANCE.getNode("org.phasewright.workbench");
    }

    public static Notation notation() {
        return new Notation(
                false,
                store().get(CURRENCY, Notation.localCurrency()),
                store().getBoolean(MILES, false),
                store().getInt(VOLTAGE_BASE, 0));
    }

    public static Economics get() {
        Numbers values = Numbers.valueOf(store().get(PRICES, ""));
        return values.size() == 4
                ? new Economics(values.get(0), values.get(1), values.get(2), values.get(3), notation())
                : Economics.DEFAULT.with(notation());
    }

    public static void set(Economics money) {
        store().put(
                        PRICES,
                        Numbers.of(money.pricePerKwh(), money.costPerMove(), money.lossHours(), money.years())
                                .toString());
        store().put(CURRENCY, money.notation().currency());
        store().putBoolean(MILES, money.notation().miles());
        store().putInt(VOLTAGE_BASE, money.notation().voltageBase());
    }
}
