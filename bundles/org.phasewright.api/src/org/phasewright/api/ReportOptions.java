package org.phasewright.api;

import java.time.LocalDate;
import java.util.Objects;
import org.phasewright.model.Feeder;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.report.Notation;
import org.phasewright.report.plans.Economics;

/** How a report writes its figures. Its currency is that of the {@link Prices}, or else that of the system's country. */
public final class ReportOptions {
    private boolean miles;
    private int voltageBase;
    private String planName = "";
    private LocalDate date = LocalDate.now();

    /** Whether distances are in miles, and not kilometres. */
    public ReportOptions miles(boolean wanted) {
        miles = wanted;
        return this;
    }

    /** The volts that stand for 1 pu, such as 120. By default, and for 0, voltages are in per unit. */
    public ReportOptions voltageBase(int volts) {
        if (volts < 0) {
            throw new InvalidInputException("The base of voltages cannot be negative.");
        }
        voltageBase = volts;
        return this;
    }

    /** The day that it bears. By default that is today. */
    public ReportOptions date(LocalDate day) {
        date = day;
        return this;
    }

    /** The name of the plan, which follows that of the feeder on every page. */
    public ReportOptions planName(String name) {
        planName = Objects.toString(name, "");
        return this;
    }

    String title(Feeder feeder) {
        return Objects.toString(feeder.getName(), "Feeder") + (planName.isBlank() ? "" : ", " + planName);
    }

    LocalDate date() {
        return date;
    }

    Economics money(Prices prices) {
        return new Economics(
                prices.valuation(),
                new Notation(
                        false,
                        prices.currency().isEmpty() ? Notation.localCurrency() : prices.currency(),
                        miles,
                        voltageBase));
    }
}
