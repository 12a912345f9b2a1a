package org.phasewright.api;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.report.Notation;
import org.phasewright.study.moves.MoveKind;
import org.phasewright.study.plans.MovePrices;
import org.phasewright.study.plans.Valuation;

/**
 * What loss and moves are worth. It never changes: each {@code with} gives another. A refused figure throws {@link InvalidInputException}.
 */
public final class Prices {
    /** 0.1 a kWh, 500 a move, 2628 loss hours and five years, in no currency. */
    public static final Prices DEFAULT = new Prices(Valuation.DEFAULT, "");

    /** The kinds of move that may have a cost of their own. */
    public static final List<String> KINDS =
            Stream.of(MoveKind.values()).map(MoveKind::id).toList();

    private final Valuation valuation;
    private final String currency;

    private Prices(Valuation valuation, String currency) {
        this.valuation = valuation;
        this.currency = currency;
    }

    /**
     * @param moveCost of every kind of move
     * @param lossHours 8760 times the loss factor; not used where the loads follow profiles
     * @param years within which a move is to pay
     */
    public static Prices of(double perKwh, double moveCost, double lossHours, double years) {
        return new Prices(new Valuation(perKwh, MovePrices.all(moveCost), lossHours, years), "");
    }

    /** @param kind one of {@link #KINDS} */
    public Prices withMoveCost(String kind, double cost) {
        return new Prices(
                new Valuation(perKwh(), valuation.moves().with(MoveKind.of(kind), cost), lossHours(), years()),
                currency);
    }

    /** @param code such as EUR or $; empty for none */
    public Prices withCurrency(String code) {
        if (!code.isEmpty()) {
            Notation.currencyFault(code).ifPresent(fault -> {
                throw new InvalidInputException(fault);
            });
        }
        return new Prices(valuation, code);
    }

    public double perKwh() {
        return valuation.pricePerKwh();
    }

    /** Of every kind of move that has none of its own. */
    public double moveCost() {
        return valuation.moves().usual();
    }

    /** The kinds that have their own. */
    public Map<String, Double> moveCosts() {
        Map<String, Double> costs = new TreeMap<>();
        valuation.moves().byKind().forEach((kind, cost) -> costs.put(kind.id(), cost));
        return costs;
    }

    public double lossHours() {
        return valuation.lossHours();
    }

    public double years() {
        return valuation.years();
    }

    /** Empty if none is named. */
    public String currency() {
        return currency;
    }

    Valuation valuation() {
        return valuation;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Prices prices && valuation.equals(prices.valuation) && currency.equals(prices.currency);
    }

    @Override
    public int hashCode() {
        return Objects.hash(valuation, currency);
    }
}
