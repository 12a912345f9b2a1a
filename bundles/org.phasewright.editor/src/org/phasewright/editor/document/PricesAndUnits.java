package org.phasewright.editor.document;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.Preferences;
import org.phasewright.model.Numbers;
import org.phasewright.report.Economics;
import org.phasewright.report.Notation;
import org.phasewright.study.balance.MoveKind;
import org.phasewright.study.balance.MovePrices;

/** The prices that plans are valued at, and the units that figures are given in. They hold for all feeders. */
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

    public static Economics get() {
        Numbers values = Numbers.valueOf(store().get(PRICES, ""));
        return values.size() == 4
                ? new Economics(
                        values.get(0),
                        new MovePrices(values.get(1), costsByKind()),
                        values.get(2),
                        values.get(3),
                        notation())
                : Economics.DEFAULT.with(notation());
    }

    private static Map<MoveKind, Double> costsByKind() {
        return Stream.of(MoveKind.values())
                .filter(kind -> store().getDouble(COST_OF + kind.id(), -1) >= 0)
                .collect(Collectors.toMap(kind -> kind, kind -> store().getDouble(COST_OF + kind.id(), 0)));
    }

    public static void set(Economics money) {
        Stream.of(MoveKind.values()).forEach(kind -> store().remove(COST_OF + kind.id()));
        money.moves().byKind().forEach((kind, cost) -> store().putDouble(COST_OF + kind.id(), cost));
        store().put(
                        PRICES,
                        Numbers.of(money.pricePerKwh(), money.moves().usual(), money.lossHours(), money.years())
                                .toString());
        store().put(CURRENCY, money.notation().currency());
        store().putBoolean(MILES, money.notation().miles());
        store().putInt(VOLTAGE_BASE, money.notation().voltageBase());
    }
}
