package org.phasewright.editor.document;

import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.Preferences;
import org.phasewright.api.Prices;
import org.phasewright.api.ReportOptions;
import org.phasewright.model.Numbers;
import org.phasewright.report.Notation;

/** The prices that plans are valued at, and the units that figures are given in. They hold for all feeders, but a kept plan has its own prices. */
public final class PricesAndUnits {
    private static final String PRICES = "economics";
    private static final String COST_OF = "costOf.";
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

    public static Prices prices() {
        Numbers values = Numbers.valueOf(store().get(PRICES, ""));
        Prices prices = values.size() == 4
                ? Prices.of(values.get(0), values.get(1), values.get(2), values.get(3))
                : Prices.DEFAULT;
        for (String kind : Prices.KINDS) {
            double cost = store().getDouble(COST_OF + kind, -1);
            prices = cost < 0 ? prices : prices.withMoveCost(kind, cost);
        }
        return prices.withCurrency(notation().currency());
    }

    public static ReportOptions forReport() {
        return new ReportOptions()
                .miles(notation().miles())
                .voltageBase(notation().voltageBase());
    }

    public static void set(Prices prices, Notation notation) {
        Prices.KINDS.forEach(kind -> store().remove(COST_OF + kind));
        prices.moveCosts().forEach((kind, cost) -> store().putDouble(COST_OF + kind, cost));
        store().put(
                        PRICES,
                        Numbers.of(prices.perKwh(), prices.moveCost(), prices.lossHours(), prices.years())
                                .toString());
        store().put(CURRENCY, notation.currency());
        store().putBoolean(MILES, notation.miles());
        store().putInt(VOLTAGE_BASE, notation.voltageBase());
    }
}
