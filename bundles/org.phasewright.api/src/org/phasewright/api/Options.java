package org.phasewright.api;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.Objective;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.study.balance.BalanceRequest;
import org.phasewright.study.balance.LimitRule;
import org.phasewright.study.balance.MoveKind;
import org.phasewright.study.balance.MovePrices;
import org.phasewright.study.balance.Valuation;
import org.phasewright.study.flow.Period;
import org.phasewright.study.plugins.Chosen;
import org.phasewright.study.plugins.Installed;
import org.phasewright.study.plugins.Solvers;

/**
 * The choices for a study, with the names and defaults of the command line. Those from {@link #objective} on concern
 * balancing alone. Limits, and what may move, belong to the feeder. A refused value throws {@link InvalidInputException},
 * here or when the study starts.
 */
public final class Options {
    private final Map<String, String> settings = new LinkedHashMap<>();
    private String solver = Solvers.DEFAULT_SOLVER;
    private Period period = Period.RATED;
    private List<Objective> objectives = List.of(Objective.LOSSES);
    private String balancer = Solvers.DEFAULT_BALANCER;
    private int maxMoves = BalanceRequest.ANY_NUMBER;
    private double timeLimitSeconds = BalanceRequest.DEFAULT_SECONDS;
    private LimitRule limits = LimitRule.EACH;
    private boolean keepSequence;
    private boolean allConditions = true;
    private Valuation valuation = Valuation.DEFAULT;

    /** The id of a power-flow solver. */
    public Options solver(String id) {
        solver = id;
        return this;
    }

    /** A setting that the solver or the balancer declares, such as {@code tolerance}. */
    public Options set(String name, String value) {
        settings.put(name, value);
        return this;
    }

    /** One step of the profiles, counting from 1, in place of the rated loads. */
    public Options step(int step) {
        if (step < 1) {
            throw new InvalidInputException("Steps count from 1.");
        }
        period = Period.step(step);
        return this;
    }

    /** The whole of the profiles. Losses and savings are then in kWh. */
    public Options allSteps() {
        period = Period.ALL_STEPS;
        return this;
    }

    /** {@code losses}, {@code violations}, {@code residual-current}, {@code voltage-unbalance}, {@code active}, {@code reactive}, {@code apparent} or {@code unbalance}. */
    public Options objective(String name) {
        objectives = BalanceRequest.objectives(name);
        return this;
    }

    /** The id of a balancer. */
    public Options balancer(String id) {
        balancer = id;
        return this;
    }

    /** The most moves in a plan. By default there is no limit. */
    public Options maxMoves(int most) {
        if (most < 0) {
            throw new InvalidInputException("The most moves cannot be negative.");
        }
        maxMoves = most;
        return this;
    }

    /** After this long the search ends, and the best plans so far are verified. */
    public Options timeLimitSeconds(double seconds) {
        if (!(seconds > 0)) {
            throw new InvalidInputException("The time limit must be above 0.");
        }
        timeLimitSeconds = seconds;
        return this;
    }

    /** {@code each}: no violation may be new or worse. {@code overall}: taken together they may be no worse. */
    public Options limits(String rule) {
        limits = Arrays.stream(LimitRule.values())
                .filter(each -> each.id().equals(rule))
                .findFirst()
                .orElseThrow(() ->
                        new InvalidInputException("The rule on limits must be each or overall, not " + rule + "."));
        return this;
    }

    /** {@code all}: a plan must hold in every operating condition. {@code studied}: it is checked in the studied state or steps alone. */
    public Options conditions(String which) {
        if (!List.of("all", "studied").contains(which)) {
            throw new InvalidInputException("The conditions must be all or studied, not " + which + ".");
        }
        allConditions = which.equals("all");
        return this;
    }

    /** Whether no move may reverse a phase sequence. */
    public Options keepSequence(boolean keep) {
        keepSequence = keep;
        return this;
    }

    /**
     * What loss and moves are worth. Where moves differ in cost, that decides on {@link Plans#cheaper}.
     *
     * @param moveCost of every kind of move
     * @param lossHours 8760 times the loss factor
     * @param years within which a move is to pay
     */
    public Options prices(double perKwh, double moveCost, double lossHours, double years) {
        valuation = new Valuation(perKwh, MovePrices.all(moveCost), lossHours, years);
        return this;
    }

    /** The cost of one kind of move, such as {@code lateral}. Set it after {@link #prices}. */
    public Options moveCost(String kind, double cost) {
        valuation = new Valuation(
                valuation.pricePerKwh(),
                valuation.moves().with(MoveKind.of(kind), cost),
                valuation.lossHours(),
                valuation.years());
        return this;
    }

    /** Refuses now what {@link Study#flow} would, so that a large feeder need not be read first. */
    public void checkForFlow() {
        flowSolver();
    }

    /** The same for {@link Study#balance}. */
    public void checkForBalance() {
        request();
    }

    Period period() {
        return period;
    }

    Chosen<PowerFlowSolver> flowSolver() {
        Installed<PowerFlowSolver> installed = new Solvers().powerFlow(solver);
        requireDeclared(List.of(installed));
        return installed.choose(settings);
    }

    BalanceRequest request() {
        Solvers solvers = new Solvers();
        Installed<Balancer> balancing = solvers.balancer(balancer);
        Installed<PowerFlowSolver> solving = solvers.powerFlow(solver);
        requireDeclared(List.of(solving, balancing));
        return new BalanceRequest(
                objectives,
                maxMoves,
                limits,
                keepSequence,
                allConditions,
                valuation,
                timeLimitSeconds,
                period,
                solving.choose(settings),
                balancing.choose(settings));
    }

    private void requireDeclared(List<Installed<?>> chosen) {
        for (String name : settings.keySet()) {
            if (chosen.stream().noneMatch(each -> each.declares(name))) {
                throw new InvalidInputException(
                        "The chosen solvers have no setting " + name + ". The command solvers lists theirs.");
            }
        }
    }
}
