package org.phasewright.api;

import java.util.List;
import java.util.Optional;
import org.phasewright.report.Economics;
import org.phasewright.report.JsonPlans;
import org.phasewright.report.JsonResults;
import org.phasewright.report.Notation;
import org.phasewright.study.balance.Balance;
import org.phasewright.study.balance.Plan;

/** What balancing found. Every plan has been verified by a power flow. */
public final class Plans implements Wrapper {
    private final Balance balance;
    private final Runnable unchanged;

    Plans(Balance balance, Runnable unchanged) {
        this.balance = balance;
        this.unchanged = unchanged;
    }

    public PowerFlow before() {
        return new PowerFlow(balance.before(), balance.before().detail().feeder(), unchanged);
    }

    /** One for each number of moves that gains more than fewer do, or one for each measure of load unbalance. Never empty. */
    public List<MovePlan> all() {
        return balance.plans().stream().map(this::wrap).toList();
    }

    /** The plan that gains most, whatever its moves cost. It may have none. */
    public MovePlan best() {
        return wrap(balance.best());
    }

    /** Where moves differ in cost, a plan that gains more once they are paid for than any of {@link #all}. */
    public Optional<MovePlan> cheaper() {
        return balance.cheaper().map(this::wrap);
    }

    private Economics money() {
        return new Economics(balance.request().valuation(), Notation.TERMINAL);
    }

    /** At the {@link Options#prices}. Empty where no move is worth making. */
    public Optional<MovePlan> recommended() {
        return money().recommended(balance).map(this::wrap);
    }

    /** Whether the time limit or cancelling ended the search. */
    public boolean isCutShort() {
        return balance.cutShort();
    }

    /** What a planner should know of the search, such as what could not move. */
    public List<String> notes() {
        return List.copyOf(balance.notes());
    }

    /** Everything, as {@code balance --json} prints it. */
    public String json() {
        unchanged.run();
        return JsonResults.text(new JsonPlans(balance, money())
                .of(balance.before().detail().feeder().getName()));
    }

    private MovePlan wrap(Plan plan) {
        return new MovePlan(balance, plan, unchanged);
    }

    @Override
    public <T> T unwrap(Class<T> type) {
        return type.cast(balance);
    }
}
