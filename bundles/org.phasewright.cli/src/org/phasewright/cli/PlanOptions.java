package org.phasewright.cli;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.report.Economics;
import org.phasewright.report.Notation;
import org.phasewright.report.PlanGrids;
import org.phasewright.solver.Objective;
import org.phasewright.study.balance.Balance;
import org.phasewright.study.balance.MoveKind;
import org.phasewright.study.balance.MovePrices;
import org.phasewright.study.balance.Plan;
import picocli.CommandLine.Option;

/** The options of balance that choose among its plans. */
final class PlanOptions {
    @Option(names = "--price", paramLabel = "X", description = "What a kWh of loss costs. Default: ${DEFAULT-VALUE}.")
    private double price = Economics.DEFAULT.pricePerKwh();

    @Option(
            names = "--move-cost",
            paramLabel = "[KIND=]X",
            description =
                    "What a move costs (default: 500), or one KIND of move: load, generator, capacitor, transformer, bank, lateral or spur. Repeatable.")
    private List<String> moveCosts = new ArrayList<>();

    @Option(
            names = "--loss-hours",
            paramLabel = "H",
            description =
                    "8760 times the loss factor. It shapes the year where loads have no profiles. Default: ${DEFAULT-VALUE}.")
    private double lossHours = Economics.DEFAULT.lossHours();

    @Option(
            names = "--payback-years",
            paramLabel = "Y",
            description = "The years within which a move is to pay. Default: ${DEFAULT-VALUE}.")
    private double years = Economics.DEFAULT.years();

    @Option(
            names = "--plan",
            paramLabel = "WHICH",
            description =
                    "The plan that goes into the files: best (the default), recommended, its number of moves, or an alternative such as A1.")
    private String plan = "best";

    @Option(
            names = "--currency",
            paramLabel = "CODE",
            description = "That of the prices, such as EUR. A report otherwise takes that of the system's country.")
    private String currency;

    @Option(names = "--miles", description = "Give distances in miles in the text and the report.")
    private boolean miles;

    /** With figures to the digits that matter, and always a currency. */
    Economics forReport() {
        return economics()
                .with(new Notation(false, Objects.requireNonNullElseGet(currency, Notation::localCurrency), miles, 0));
    }

    Economics economics() {
        Optional.ofNullable(currency).flatMap(Notation::currencyFault).ifPresent(fault -> {
            throw new InvalidInputException("--currency: " + fault);
        });
        if (!DoubleStream.of(price, years).allMatch(value -> value >= 0 && Double.isFinite(value))) {
            throw new InvalidInputException("--price and --payback-years must be numbers of 0 or more.");
        }
        if (!(lossHours >= 0 && lossHours <= Economics.HOURS_A_YEAR)) {
            throw new InvalidInputException("--loss-hours must be from 0 to 8760.");
        }
        return new Economics(
                price, movePrices(), lossHours, years, new Notation(true, Objects.toString(currency, ""), miles, 0));
    }

    private MovePrices movePrices() {
        Map<Optional<MoveKind>, Double> stated = new HashMap<>();
        for (String given : moveCosts) {
            int sign = given.indexOf('=');
            Optional<MoveKind> kind =
                    Optional.of(given).filter(any -> sign >= 0).map(text -> MoveKind.of(text.substring(0, sign)));
            if (stated.put(kind, cost(given.substring(sign + 1))) != null) {
                throw new InvalidInputException("--move-cost gives the cost of "
                        + kind.map(each -> "a " + each.id()).orElse("a move") + " twice.");
            }
        }
        Map<MoveKind, Double> byKind = new EnumMap<>(MoveKind.class);
        stated.forEach((kind, cost) -> kind.ifPresent(each -> byKind.put(each, cost)));
        return new MovePrices(
                stated.getOrDefault(
                        Optional.<MoveKind>empty(), Economics.DEFAULT.moves().usual()),
                byKind);
    }

    private static double cost(String text) {
        if (!text.strip().matches("\\+?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")) {
            throw new InvalidInputException(
                    "--move-cost must be a number of 0 or more, such as 800 or lateral=800, not \"" + text + "\".");
        }
        return Double.parseDouble(text);
    }

    /** Refuses before the search what it cannot give. */
    void check(List<Objective> objectives, int maxMoves) {
        if (!plan.matches("(?i)best|recommended|alternative|c|a[1-9]\\d?|\\d{1,9}")) {
            throw new InvalidInputException(
                    "--plan must be best, recommended, a number, or an alternative such as A1, not " + plan + ".");
        }
        boolean curve = !objectives.get(0).isLoadUnbalance();
        int most = curve ? maxMoves : objectives.size();
        if (plan.matches("\\d+") && Integer.parseInt(plan) > most) {
            throw new InvalidInputException("--plan " + plan
                    + (curve
                            ? " has more moves than --max-moves allows."
                            : " is beyond the plans, of which each objective gives one."));
        }
    }

    /** Empty if there is none such. For losses, a number of moves gives the best plan within it. */
    Optional<Plan> choose(Balance balance) {
        String id = plan.toUpperCase(Locale.ROOT).replace("ALTERNATIVE", "A1");
        if (id.equals("BEST")) {
            return Optional.of(balance.best());
        }
        if (id.equals("RECOMMENDED") || id.matches("0+")) {
            return Optional.of(economics()
                    .recommended(balance)
                    .filter(found -> id.equals("RECOMMENDED"))
                    .orElse(balance.unchanged()));
        }
        if (balance.isCurve() && id.matches("\\d+")) {
            return Optional.of(balance.plans().stream()
                    .filter(each -> each.steps().size() <= Integer.parseInt(id))
                    .reduce(balance.unchanged(), (smaller, larger) -> larger));
        }
        return balance.offered().stream()
                .filter(each -> PlanGrids.id(balance, each).equals(id))
                .findFirst();
    }

    String asTyped() {
        return plan;
    }
}
