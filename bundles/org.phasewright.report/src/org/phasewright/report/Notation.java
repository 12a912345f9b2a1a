package org.phasewright.report;

import java.util.Currency;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.phasewright.common.text.NumberText;
import org.phasewright.common.text.Wording;
import org.phasewright.study.results.Violation;

/**
 * How figures are written.
 *
 * @param full whether losses have four decimals, as needed to compare programs, in place of three digits
 * @param currency empty for none
 * @param voltageBase the volts that stand for 1 pu, such as 120; 0 for per unit
 */
public record Notation(boolean full, String currency, boolean miles, int voltageBase) {
    public static final Notation TERMINAL = new Notation(true, "", false, 0);
    private static final double KM_A_MILE = 1.609344;

    /** That of the user's country, or US dollars where the system names none. */
    public static String localCurrency() {
        try {
            return Objects.requireNonNullElse(
                            Currency.getInstance(Locale.getDefault(Locale.Category.FORMAT)),
                            Currency.getInstance("USD"))
                    .getCurrencyCode();
        } catch (IllegalArgumentException noCountry) {
            return "USD";
        }
    }

    /** Why a text cannot name a currency, if it cannot. */
    public static Optional<String> currencyFault(String text) {
        return text.matches("[\\p{L}\\p{Sc}.]{1,8}")
                ? Optional.empty()
                : Optional.of("The currency must be a code or sign of up to 8 letters, such as EUR or $.");
    }

    public String loss(double value) {
        return full ? NumberText.fixed(value, 4) : NumberText.rough(value);
    }

    /** A loss that is compared with others close to it. */
    public String total(double value) {
        return full
                ? loss(value)
                : Math.abs(value) < 1
                        ? NumberText.rough(value)
                        : NumberText.fixed(value, Math.abs(value) < 10 ? 3 : Math.abs(value) < 100 ? 2 : 1);
    }

    public String percent(double value) {
        return NumberText.fixed(value, full ? 2 : 1);
    }

    public String money(double value) {
        return withCurrency(
                full
                        ? NumberText.fixed(value, 0)
                        : Math.abs(value) < 0.5 ? "0" : String.format(Locale.ROOT, "%,.0f", value));
    }

    /** A year's kWh. */
    public String energy(double kwh) {
        return Math.abs(kwh) < 10
                ? NumberText.fixed(kwh, 1)
                : full ? NumberText.fixed(kwh, 0) : String.format(Locale.ROOT, "%,.0f", kwh);
    }

    public String price(double value) {
        return withCurrency(NumberText.brief(value));
    }

    private String withCurrency(String amount) {
        return currency.isEmpty()
                ? amount
                : currency.matches("\\p{Sc}") && !amount.startsWith("-") ? currency + amount : amount + " " + currency;
    }

    public String years(double years) {
        if (full) {
            return NumberText.fixed(years, 2) + " years";
        }
        return years > 100
                ? "over 100 years"
                : years >= 2
                        ? NumberText.fixed(years, 1) + " years"
                        : years * 12 < 1 ? "under a month" : Wording.count(Math.round(12 * years), "month");
    }

    public String distance(double km) {
        return NumberText.fixed(miles ? km / KM_A_MILE : km, 2);
    }

    public double length(double km) {
        return miles ? km / KM_A_MILE : km;
    }

    public String distanceUnit() {
        return miles ? "mi" : "km";
    }

    public String voltage(double pu) {
        return NumberText.fixed(volts(pu), voltageBase > 0 ? 1 : full ? 4 : 3);
    }

    public double volts(double pu) {
        return voltageBase > 0 ? pu * voltageBase : pu;
    }

    public String voltageUnit() {
        return voltageBase > 0 ? "V/" + voltageBase : "pu";
    }

    /** A value or limit of the violation's kind, with its unit. A figure just past its limit gets the digits that show it. */
    public String figure(Violation violation, double value) {
        if (violation.kind() != Violation.Kind.UNDERVOLTAGE && violation.kind() != Violation.Kind.OVERVOLTAGE) {
            return violation.format(value);
        }
        boolean hidden = value != violation.limit() && voltage(value).equals(voltage(violation.limit()));
        return (hidden ? NumberText.fixed(volts(value), voltageBase > 0 ? 2 : 4) : voltage(value)) + " "
                + voltageUnit();
    }

    /** In that currency, unless it is empty. */
    public Notation in(String other) {
        return other.isEmpty() ? this : new Notation(full, other, miles, voltageBase);
    }
}
