package org.phasewright.api;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.phasewright.report.Notation;
import org.phasewright.report.flows.JsonResults;
import org.phasewright.report.plans.Economics;
import org.phasewright.report.plans.JsonPlans;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plans.Recommendation;

/** What balancing found, or the one plan that was assessed. Every plan has been verified by a power flow. */
public final class Plans implements Wrapper {
    private final Balance balance;
    private final Options options;
    private final CallersFeeder caller;
    private final boolean applied;
    private final PowerFlow before;
    private final Map<Plan, MovePlan> wrapped = Collections.synchronizedMap(new IdentityHashMap<>());

    /** @param applied whether the feeder has the moves of its one plan in it already */
    Plans(Balance balance, Options options, CallersFeeder caller, boolean applied) {
        this.applied = applied;
        this.balance = balance;
        this.options = options;
        this.caller = caller;
        before = new PowerFlow(balance.before(), caller);
    }

    public PowerFlow before() {
        return before;
    }

    /** One for each number of moves that gains more than fewer do, or one for each measure of load unbalance. Never empty. */
    public List<MovePlan> all() {
        return wrap(balance.plans());
    }

    /** The one of {@link #all} that gains most, whatever its moves cost. It may have none. */
    public MovePlan best() {
        return wrap(balance.best());
    }

    /** Where moves differ in cost, a plan that gains more once they are paid for than any of {@link #all}. */
    public Optional<MovePlan> cheaper() {
        return balance.cheaper().map(this::wrap);
    }

    /** Much better plans that the limits refuse. */
    public List<MovePlan> alternatives() {
        return wrap(balance.alternatives());
    }

    /** Those of {@link #all}, the cheaper one and the alternatives. */
    public List<MovePlan> offered() {
        return wrap(balance.offered());
    }

    /** The plan of no moves. */
    public MovePlan unchanged() {
        return wrap(balance.unchanged());
    }

    /** At the {@link #prices}. Empty where no move is worth making. */
    public Optional<MovePlan> recommended() {
        return Recommendation.of(balance, prices().valuation()).plan().map(this::wrap);
    }

    /** The recommendation and its reason, in sentences. */
    public String advice() {
        return money().headline(balance) + " " + money().advice(balance);
    }

    /**
     * As {@code --plan} chooses: {@code best}, {@code recommended} (or else no move), or the {@link MovePlan#id} of one. For a number of moves that
     * has no plan of its own, it is the best within it.
     */
    public Optional<MovePlan> find(String which) {
        String id = which.toUpperCase(Locale.ROOT).replace("ALTERNATIVE", "A1");
        if (id.equals("BEST")) {
            return Optional.of(best());
        }
        if (id.equals("RECOMMENDED")) {
            return recommended().or(() -> Optional.of(unchanged()));
        }
        if (id.matches("0+") || balance.isCurve() && id.matches("\\d{1,9}")) {
            return Optional.of(wrap(balance.plans().stream()
                    .filter(plan -> balance.isCurve() && plan.steps().size() <= Integer.parseInt(id))
                    .reduce(balance.unchanged(), (smaller, larger) -> larger)));
        }
        return offered().stream().filter(plan -> plan.id().equals(id)).findFirst();
    }

    public Prices prices() {
        return options.prices();
    }

    /** The same plans at other prices, without a new search. */
    public Plans at(Prices other) {
        return new Plans(balance, options.copy().prices(other), caller, applied);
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
        caller.requireUnchanged();
        return JsonResults.text(new JsonPlans(balance, money())
                .of(balance.before().detail().feeder().getName()));
    }

    private Economics money() {
        return new Economics(prices().valuation(), new Notation(true, prices().currency(), false, 0));
    }

    private List<MovePlan> wrap(List<Plan> plans) {
        return plans.stream().map(this::wrap).toList();
    }

    private MovePlan wrap(Plan plan) {
        return wrapped.computeIfAbsent(plan, any -> new MovePlan(this, plan));
    }

    Balance balance() {
        return balance;
    }

    Options options() {
        return options;
    }

    CallersFeeder caller() {
        return caller;
    }

    /** @deprecated every operation now has a method of its own */
    @Deprecated
    @Override
    public <T> T unwrap(Class<T> type) {
        return type.cast(balance);
    }

    boolean isApplied() {
        return applied;
    }
}
