package org.phasewright.study.balance;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.solver.Objective;
import org.phasewright.solver.Progress;
import org.phasewright.study.conditions.Conditions;
import org.phasewright.study.conditions.LoadStates;
import org.phasewright.study.flow.Engine;
import org.phasewright.study.flow.FlowRun;
import org.phasewright.study.flow.Schedule;
import org.phasewright.study.limits.Baselines;
import org.phasewright.study.plans.Balance;
import org.phasewright.study.plans.BalanceRequest;
import org.phasewright.study.plans.Measures;
import org.phasewright.study.plans.Plan;
import org.phasewright.study.plans.Uncured;
import org.phasewright.study.results.Flow;
import org.phasewright.study.search.Assessor;
import org.phasewright.study.search.Deadline;
import org.phasewright.study.search.LimitRows;
import org.phasewright.study.search.OperatingPoints;
import org.phasewright.study.search.PosedProblem;
import org.phasewright.study.search.ProposalRound;
import org.phasewright.study.search.QuickCure;
import org.phasewright.study.search.Sample;
import org.phasewright.study.search.SearchSpace;

/** Asks a balancer for plans, and lets through only what the power flow confirms over all steps and in every condition. */
public final class Balancing {
    /** How often the search is repeated with steps that it missed. Each round costs a full flow for each new plan. */
    private static final int MOST_ROUNDS = 3;

    private final Engine engine;
    private final Schedule schedule;
    private final BalanceRequest request;
    private final Deadline deadline;
    private final List<String> notes = new ArrayList<>();

    public Balancing(Engine engine, Schedule schedule, BalanceRequest request, Progress user) {
        this.engine = engine;
        this.schedule = schedule;
        this.request = request;
        deadline = new Deadline(user, request.timeLimitSeconds());
    }

    public Balance run() throws BadDataException, NoSolutionException {
        Flow before = FlowRun.of(engine, schedule, deadline.forFirstFlow());
        Conditions conditions = new Conditions(engine, schedule.period());
        SearchSpace space = SearchSpace.of(engine, schedule, before, request);
        if (isSearch()) {
            notes.addAll(space.catalogue().scope().notes());
        }
        Sample sample =
                Sample.of(schedule, space.engine().circuit().network().nodes().size(), before, request.objectives());
        Optional<Year> year = schedule.period().allSteps()
                ? Optional.empty()
                : Optional.of(new Year(space.engine(), space.catalogue(), conditions, space.midBand()));
        Verification verification = new Verification(
                before, request, deadline, new Checks(before, request, schedule, conditions.studiedName(), year));
        List<LoadStates> checked = new ArrayList<>(request.allConditions() ? conditions.all() : List.of());
        Set<Integer> added = new HashSet<>();
        deadline.startSearch();
        ProposalRound offers;
        for (int round = 1; ; round++) {
            offers = search(space, sample, checked, before);
            Set<Integer> missed = verification.add(offers.all());
            int known = sample.size() + checked.size();
            if (round == MOST_ROUNDS || deadline.isHurried()) {
                break;
            }
            if (year.isEmpty()) {
                sample = sample.with(missed);
            } else {
                missed.stream().filter(added::add).forEach(index -> checked.add(conditions.step(index, "a hard step")));
            }
            if (sample.size() + checked.size() == known) {
                break;
            }
        }
        PosedProblem last = offers.all().get(0).problem();
        notes.addAll(offers.notes());
        notes.addAll(last.assessor().baselines().notes());
        explain(before, sample, year, conditions, space);
        List<Plan> plans = isSearch() ? verification.plans() : List.of(verification.listed());
        boolean curing = isSearch() && request.objectives().contains(Objective.VIOLATIONS);
        if (curing) {
            notes.addAll(
                    0,
                    Uncured.describe(
                            Uncured.in(plans.get(plans.size() - 1), request, deadline.wasCutShort()),
                            request.maxMoves()));
        }
        boolean uncured =
                plans.stream().noneMatch(plan -> plan.after().violations().isEmpty());
        return new Balance(
                request,
                before,
                plans,
                verification.cheaper(),
                verification.alternatives(),
                verification.refusesListed(),
                verification.unchanged(),
                uncured && !curing && isSearch() && !deadline.isHurried() ? QuickCure.find(last) : List.of(),
                isSearch() ? space.catalogue().scope().describe(request) : "the listed moves alone",
                deadline.seconds(),
                deadline.wasCutShort(),
                List.copyOf(notes));
    }

    private boolean isSearch() {
        return request.listed().isEmpty();
    }

    private ProposalRound search(SearchSpace space, Sample sample, List<LoadStates> conditions, Flow before)
            throws BadDataException, NoSolutionException {
        List<Objective> objectives = request.objectives();
        Baselines baselines = Baselines.of(
                space.engine(),
                LoadStates.of("", schedule, sample.weights()),
                conditions,
                space.midBand(),
                Measures.isCure(objectives.get(0)));
        Assessor assessor = new Assessor(space.engine(), space.catalogue(), baselines, sample.isWhole());
        OperatingPoints points =
                new OperatingPoints(assessor, space.catalogue().units().size());
        LimitRows rows = new LimitRows(assessor, points, sample.steps());
        ProposalRound offers = new ProposalRound(request.balancer(), before, deadline);
        for (int i = 0; i < objectives.size(); i++) {
            PosedProblem problem = new PosedProblem(
                    objectives.get(i),
                    Measures.goal(objectives.get(i), before),
                    request.maxMoves(),
                    request.limits(),
                    space.catalogue(),
                    assessor,
                    points,
                    rows,
                    Optional.empty());
            if (request.listed().isPresent()) {
                offers.addListed(problem, request.listed().get());
            } else {
                offers.add(problem, deadline.forSearch(i, objectives.size()));
            }
        }
        if ((objectives.contains(Objective.LOSSES) || objectives.contains(Objective.VIOLATIONS))
                && isSearch()
                && !deadline.isHurried()) {
            request.valuation()
                    .breakEven(space.catalogue().scope().parts(), before)
                    .ifPresent(offers::addCheaper);
        }
        if (offers.all().isEmpty()) {
            throw new BadDataException(
                    null, "undefined-objective", String.join(" ", offers.notes()) + " Choose another objective.");
        }
        return offers;
    }

    /** What the results rest on, where that is less than a planner may take for granted. */
    private void explain(Flow before, Sample sample, Optional<Year> year, Conditions conditions, SearchSpace space) {
        if (!request.allConditions()) {
            notes.add("Plans were checked in the studied " + (schedule.period().allSteps() ? "steps" : "state")
                    + " alone. They may pass limits in other operating conditions.");
        }
        if (before.leavesProfilesUnused()) {
            notes.add("The feeder has profiles, but plans were " + (isSearch() ? "searched" : "assessed")
                    + " at rated loads. "
                    + (conditions.loadsFollowProfiles()
                            ? "Only the yearly saving"
                                    + (request.allConditions() ? " and the conditions come" : " comes")
                                    + " from the profiles."
                            : "Most of the load follows none, so the yearly saving does not use them."
                                    + (request.allConditions() ? " The limits were checked over them." : ""))
                    + " A study of all steps (--all-steps) " + (isSearch() ? "searches" : "assesses") + " on them.");
        }
        int steps = year.map(Year::profileSteps).orElse(0);
        if (steps > 0 && steps < conditions.profileSteps()) {
            notes.add("The yearly saving is estimated from " + steps + " of the profiles' " + conditions.profileSteps()
                    + " steps.");
        }
        if (year.filter(each -> !each.isSolved()).isPresent()) {
            notes.add(
                    "Even without a move, the power flow has no solution in part of the year, so no yearly saving is known.");
        }
        if (Balance.startsFromSettled(before)) {
            notes.add(
                    "Plans start from today's settled taps and capacitor steps; applying one also stores those in the feeder.");
        }
        if (space.midBand().areCentred()) {
            notes.add("A regulator may rest anywhere in its band. So "
                    + (Measures.isCure(request.objectives().get(0)) ? "" : "plans are ranked, ")
                    + "limits are judged and the yearly saving is counted with the taps in mid-band, and the limits allow for half a band either way."
                    + " The figures of the studied state have the taps where they came to rest.");
        }
        if (!sample.isWhole()) {
            notes.add(
                    (isSearch() ? "Plans were searched on " : "The moves were ordered on ") + sample.size() + " of the "
                            + sample.of()
                            + " steps, and verified on all. The share of taps, and the limits between a plan's moves, rest on that sample.");
        }
        if (deadline.wasCutShort()) {
            notes.add(
                    "The search was cut short. These are the best plans found until then, and nothing is proved of them.");
        }
    }
}
