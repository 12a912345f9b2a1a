package org.phasewright.api;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.phasewright.common.text.NumberText;
import org.phasewright.model.FeederPackage;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.elements.Period;
import org.phasewright.model.elements.Property;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.Objective;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.study.limits.LimitRule;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.plugins.Chosen;
import org.phasewright.study.plugins.Installed;
import org.phasewright.study.plugins.Solvers;

/**
 * The choices for a study, with the names and defaults of the command line. Those from {@link #objective} on concern
 * balancing alone. Limits, and what may move, belong to the feeder. A refused value throws {@link InvalidInputException},
 * here or when the study starts.
 */
public final class Options {
    /** The names for {@link #objective}, the default first. */
    public static final List<String> OBJECTIVES = BalanceRequest.CHOICES;

    public static final int DEFAULT_TIME_LIMIT_SECONDS = BalanceRequest.DEFAULT_SECONDS;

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
    private Prices prices = Prices.DEFAULT;

    /** The terms that a plan was kept with: its rules, prices, period and solver. */
    public static Options of(KeptPlan plan) {
        Options options = new Options()
                .objective(String.valueOf(plan.getObjective()))
                .limits(String.valueOf(plan.getLimits()))
                .keepSequence(plan.isKeepSequence())
                .conditions(plan.isAllConditions() ? "all" : "studied")
                .solver(plan.getSolver())
                .prices(Prices.of(
                                plan.getPricePerKwh(), plan.getMoveCost(), plan.getLossHours(), plan.getPaybackYears())
                        .withCurrency(Objects.toString(plan.getCurrency(), "")));
        pairs(plan.getSettings()).forEach((name, value) -> options.set(plan.getSolver() + "." + name, value));
        pairs(plan.getKindCosts())
                .forEach((kind, cost) -> options.moveCost(kind, (Double)
                        Property.of(FeederPackage.Literals.KEPT_PLAN__MOVE_COST).convert(cost)));
        return plan.isAllSteps() ? options.allSteps() : plan.getStep() == 0 ? options : options.step(plan.getStep());
    }

    private static Map<String, String> pairs(List<String> stored) {
        Map<String, String> pairs = new LinkedHashMap<>();
        stored.stream()
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> pairs.put(pair[0], pair.length > 1 ? pair[1] : ""));
        return pairs;
    }

    /** The reverse of {@link #of}. */
    void storeIn(KeptPlan plan) {
        plan.setObjective(objectives.get(0).id());
        plan.setLimits(limits.id());
        plan.setKeepSequence(keepSequence);
        plan.setAllConditions(allConditions);
        plan.setStep(period.step());
        plan.setAllSteps(period.allSteps());
        plan.setSolver(solver);
        Chosen<PowerFlowSolver> chosen = anySolver();
        plan.getSettings().clear();
        chosen.installed().settings().stream()
                .filter(setting -> !chosen.settings().text(setting.id()).equals(setting.defaultValue()))
                .forEach(setting -> plan.getSettings()
                        .add(setting.id() + "=" + chosen.settings().text(setting.id())));
        plan.setPricePerKwh(prices.perKwh());
        plan.setMoveCost(prices.moveCost());
        plan.setLossHours(prices.lossHours());
        plan.setPaybackYears(prices.years());
        plan.setCurrency(prices.currency());
        plan.getKindCosts().clear();
        prices.moveCosts().forEach((kind, cost) -> plan.getKindCosts().add(kind + "=" + NumberText.exact(cost)));
    }

    /** Results keep one, since the caller may go on changing this. */
    Options copy() {
        Options copy = new Options();
        copy.settings.putAll(settings);
        copy.solver = solver;
        copy.period = period;
        copy.objectives = objectives;
        copy.balancer = balancer;
        copy.maxMoves = maxMoves;
        copy.timeLimitSeconds = timeLimitSeconds;
        copy.limits = limits;
        copy.keepSequence = keepSequence;
        copy.allConditions = allConditions;
        copy.prices = prices;
        return copy;
    }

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

    /** The loads at their rated power, which is the default. */
    public Options ratedLoads() {
        period = Period.RATED;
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
        return prices(Prices.of(perKwh, moveCost, lossHours, years));
    }

    /** All of them at once, with the currency. */
    public Options prices(Prices all) {
        prices = all;
        return this;
    }

    public Prices prices() {
        return prices;
    }

    /** The cost of one kind of move, such as {@code lateral}. Set it after {@link #prices}. */
    public Options moveCost(String kind, double cost) {
        return prices(prices.withMoveCost(kind, cost));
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

    /** Settings that are a balancer's do not disturb it. */
    Chosen<PowerFlowSolver> anySolver() {
        return new Solvers().powerFlow(solver).choose(settings);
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
                prices.valuation(),
                timeLimitSeconds,
                period,
                solving.choose(settings),
                balancing.choose(settings),
                Optional.empty());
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
