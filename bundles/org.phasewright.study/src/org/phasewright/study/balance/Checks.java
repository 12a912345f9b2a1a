package org.phasewright.study.balance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.solver.Assignment;
import org.phasewright.study.conditions.ConditionState;
import org.phasewright.study.conditions.LoadStates;
import org.phasewright.study.conditions.YearlySaving;
import org.phasewright.study.flow.Schedule;
import org.phasewright.study.limits.Allowance;
import org.phasewright.study.limits.Baseline;
import org.phasewright.study.limits.Baselines;
import org.phasewright.study.limits.Run;
import org.phasewright.study.limits.Worsening;
import org.phasewright.study.moves.Move;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.plans.Outlook;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.Violation;
import org.phasewright.study.search.Assessor;
import org.phasewright.study.search.ProposalRound;
import org.phasewright.study.search.Sample;

/** Holds a plan that the search allows to all that the search did not see, and gathers what it does in each condition. */
final class Checks {
    /** A limit that the search found kept may be passed by this much in the fresh solution, in per unit. */
    private static final double ROUNDING = 1e-7;

    /**
     * @param missed the steps of the profiles, from 0, at which the search should have looked
     * @param lucky what is worse in the studied state only because of where the taps came to rest
     */
    record Result(
            boolean holds, Set<Integer> missed, List<Worsening> worsens, List<Worsening> lucky, Outlook outlook) {}

    private final Flow before;
    private final BalanceRequest request;
    private final Schedule schedule;
    private final String studiedName;

    /** Empty in a study of all steps, which is its own year. */
    private final Optional<Year> year;

    Checks(Flow before, BalanceRequest request, Schedule schedule, String studiedName, Optional<Year> year) {
        this.before = before;
        this.request = request;
        this.schedule = schedule;
        this.studiedName = studiedName;
        this.year = year;
    }

    /** That of the plan of no moves. */
    Outlook unchanged(Assessor assessor, Assignment none) {
        return new Outlook(
                year.map(Year::unchanged).orElse(YearlySaving.ofProfiles(0)),
                conditions(assessor, none, before, Optional.empty()));
    }

    Result of(ProposalRound.Shortlisted offer, List<Move> moves, Flow after) {
        Assessor assessor = offer.problem().assessor();
        Baselines baselines = assessor.baselines();
        Assignment plan = offer.proposal().assignment();
        if (moves.isEmpty()) {
            Outlook today = unchanged(assessor, plan);
            return new Result(
                    true,
                    Set.of(),
                    List.of(),
                    List.of(),
                    new Outlook(today.saving(), conditions(assessor, plan, before, offer.binding())));
        }
        Allowance studied = new Allowance(before.breaches(), moves);
        List<Worsening> seen = studied.worsened(after.breaches());
        boolean holds = studied.excess(after.breaches()).under(request.limits()) <= ROUNDING;
        Set<Integer> missed = holds || assessor.isWhole() ? new TreeSet<>() : steps(seen);
        List<Worsening> worsens = new ArrayList<>(
                baselines.areRegulated()
                        ? worsened(assessor, plan, baselines.judged().get(0))
                        : seen);
        if (baselines.areRegulated()) {
            // Protection that would trip in the very state that was studied is never put down to luck.
            holds = (missed.isEmpty() || holdsMidBand(assessor, plan, missed))
                    && seen.stream()
                            .noneMatch(each -> each.violation().kind().isTrip()
                                    && each.was().isEmpty());
        }
        baselines
                .conditions()
                .forEach(condition -> worsened(assessor, plan, condition)
                        .forEach(each -> worsens.add(each.in(condition.states().name()))));
        Optional<Year.Outcome> allYear = year.map(each -> each.of(plan, request.limits()));
        if (request.allConditions() && allYear.isPresent()) {
            holds &= allYear.get().holds();
            missed.addAll(steps(allYear.get().worsened()));
            if (worsens.isEmpty()) {
                worsens.addAll(allYear.get().worsened());
            }
        }
        return new Result(
                holds,
                holds ? Set.of() : missed,
                List.copyOf(worsens),
                worsens.isEmpty() ? seen : List.of(),
                new Outlook(
                        allYear.map(Year.Outcome::saving).orElseGet(() -> overAllSteps(assessor, plan, after)),
                        conditions(
                                assessor,
                                plan,
                                after,
                                offer.isAlternative() ? assessor.judge(plan).obstacle() : offer.binding())));
    }

    private Set<Integer> steps(List<Worsening> worsened) {
        return Sample.stepsOf(worsened.stream().map(Worsening::violation).toList())
                .limit(year.isPresent() ? 2 : Long.MAX_VALUE)
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static List<Worsening> worsened(Assessor assessor, Assignment plan, Baseline baseline) {
        return assessor.run(plan, baseline)
                .map(run -> baseline.allowance().worsened(run.breaches()))
                .orElse(List.of());
    }

    /** Real taps showed something worse at steps outside the sample. It counts only if it is no luck. */
    private boolean holdsMidBand(Assessor assessor, Assignment plan, Set<Integer> steps) {
        Baseline sampled = assessor.baselines().judged().get(0);
        SortedMap<Integer, Double> unweighted = new TreeMap<>();
        steps.forEach(index -> unweighted.put(index, 0.0));
        try {
            Baseline there = Baseline.of(assessor.engine(), LoadStates.of("", schedule, unweighted), sampled.taps());
            Allowance allowance =
                    new Allowance(sampled.today().breaches().and(there.today().breaches()));
            return there.solve(assessor.simulate(plan))
                    .filter(run -> allowance.excess(run.breaches()).isAllowed(request.limits()))
                    .isPresent();
        } catch (NoSolutionException e) {
            return false;
        }
    }

    /** A day or a week of real taps still has its luck, which a year of such days would not repeat. */
    private YearlySaving overAllSteps(Assessor assessor, Assignment plan, Flow after) {
        Baseline midBand = assessor.baselines().judged().get(0);
        double kwh = assessor.baselines().areRegulated()
                ? assessor.run(plan, midBand)
                        .map(run -> midBand.today().loss() - run.loss())
                        .orElse(Double.NaN)
                : before.loss() - after.loss();
        return YearlySaving.ofProfiles(kwh * before.timesAYear());
    }

    private List<Outlook.InCondition> conditions(
            Assessor assessor, Assignment plan, Flow after, Optional<Violation> binding) {
        Predicate<String> binds = name ->
                binding.filter(each -> each.when().condition().equals(name)).isPresent();
        List<Outlook.InCondition> all = new ArrayList<>();
        all.add(new Outlook.InCondition(
                studiedName, ConditionState.of(before), Optional.of(ConditionState.of(after)), binds.test("")));
        for (Baseline condition : assessor.baselines().conditions()) {
            String name = condition.states().name();
            Function<Run, ConditionState> state =
                    run -> ConditionState.of(name, run.totalsByState().get(0), run.envelope());
            all.add(new Outlook.InCondition(
                    name,
                    state.apply(condition.today()),
                    assessor.run(plan, condition).map(state),
                    binds.test(name)));
        }
        return all;
    }
}
