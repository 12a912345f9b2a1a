package org.phasewright.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.phasewright.api.Options;
import org.phasewright.api.Prices;
import org.phasewright.api.ReportOptions;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.report.Notation;
import picocli.CommandLine.Option;

/** The options that say what plans are worth, and how that is written. */
final class PriceOptions {
    @Option(names = "--price", paramLabel = "X", description = "What a kWh of loss costs. Default: 0.1.")
    private Double price;

    @Option(
            names = "--move-cost",
            paramLabel = "[KIND=]X",
            description =
                    "What a move costs (default: 500), or one KIND of move: load, generator, capacitor, transformer, bank, lateral or spur. Repeatable.")
    private List<String> moveCosts = new ArrayList<>();

    @Option(
            names = "--loss-hours",
            paramLabel = "H",
            description = "8760 times the loss factor. It shapes the year where loads have no profiles. Default: 2628.")
    private Double lossHours;

    @Option(
            names = "--payback-years",
            paramLabel = "Y",
            description = "The years within which a move is to pay. Default: 5.")
    private Double years;

    @Option(
            names = "--currency",
            paramLabel = "CODE",
            description = "That of the prices, such as EUR. A report otherwise takes that of the system's country.")
    private String currency;

    @Option(names = "--miles", description = "Give distances in miles in the text and the report.")
    private boolean miles;

    Notation notation() {
        return new Notation(true, "", miles, 0);
    }

    ReportOptions forReport() {
        return new ReportOptions().miles(miles);
    }

    /** Those that were given, in place of the ones that it has. */
    Options applyTo(Options options) {
        Prices old = options.prices();
        Flags.set("--price", price, value -> Prices.of(value, 0, 0, 0));
        Flags.set("--loss-hours", lossHours, value -> Prices.of(0, 0, value, 0));
        Flags.set("--payback-years", years, value -> Prices.of(0, 0, 0, value));
        Map<String, Double> stated = statedCosts();
        options.prices(
                Objects.requireNonNullElse(price, old.perKwh()),
                stated.getOrDefault("", old.moveCost()),
                Objects.requireNonNullElse(lossHours, old.lossHours()),
                Objects.requireNonNullElse(years, old.years()));
        if (!stated.containsKey("")) {
            old.moveCosts().forEach(options::moveCost);
        }
        stated.remove("");
        stated.forEach(options::moveCost);
        Flags.set(
                "--currency",
                Objects.requireNonNullElse(currency, old.currency()),
                code -> options.prices(options.prices().withCurrency(code)));
        return options;
    }

    /** By kind. That of all moves has none. */
    private Map<String, Double> statedCosts() {
        Map<String, Double> stated = new HashMap<>();
        for (String given : moveCosts) {
            int sign = given.indexOf('=');
            double cost = cost(given.substring(sign + 1));
            // A kind has several names, such as load and customer.
            String kind = sign < 0
                    ? ""
                    : Prices.DEFAULT
                            .withMoveCost(given.substring(0, sign), cost)
                            .moveCosts()
                            .keySet()
                            .iterator()
                            .next();
            if (stated.put(kind, cost) != null) {
                throw new InvalidInputException(
                        "--move-cost gives the cost of a " + (kind.isEmpty() ? "move" : kind) + " twice.");
            }
        }
        return stated;
    }

    private static double cost(String text) {
        if (!text.strip().matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            throw new InvalidInputException(
                    "--move-cost must be a number of 0 or more, such as 800 or lateral=800, not \"" + text + "\".");
        }
        return Double.parseDouble(text);
    }
}
