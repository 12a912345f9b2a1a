package org.example.solvers;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Objective;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;
import org.phasewright.solver.Settings;

/** Breeds plans and keeps the best. The power flow scores each, and rejects those that break a limit. */
public final class GeneticBalancer implements Balancer {
    private static final Comparator<Proposal> BEST_FIRST =
            Comparator.comparingDouble(Proposal::value).thenComparing(Proposal::assignment);

    @Override
    public List<Proposal> propose(BalancingProblem problem, Settings settings, Progress progress) {
        Random random = new Random(settings.integer("seed"));
        int size = settings.integer("population");
        int generations = problem.units().isEmpty() ? 0 : settings.integer("generations");
        Assignment unchanged = Assignment.unchanged(problem.units().size());
        List<Proposal> population = List.of(Proposal.found(unchanged, problem.value(unchanged)));
        Map<Integer, Proposal> bestByMoves = new TreeMap<>(Map.of(0, population.get(0)));
        for (int generation = 0; generation < generations && !progress.shouldStop(); generation++) {
            progress.report("Breeding", (double) generation / generations);
            SortedSet<Proposal> next = new TreeSet<>(BEST_FIRST);
            next.addAll(population);
            for (int i = 0; i < size && !progress.shouldStop(); i++) {
                Assignment child = breed(problem, parent(population, random), parent(population, random), random);
                if (problem.assess(child).allowed()) {
                    Proposal scored = Proposal.found(child, problem.value(child));
                    next.add(scored);
                    bestByMoves.merge(child.moves(), scored, BinaryOperator.minBy(BEST_FIRST));
                }
            }
            population = next.stream().limit(size).toList();
        }
        return problem.objective() == Objective.LOSSES ? List.copyOf(bestByMoves.values()) : population.subList(0, 1);
    }

    /** A tournament of two, in a population that is sorted. */
    private static Assignment parent(List<Proposal> population, Random random) {
        return population
                .get(Math.min(random.nextInt(population.size()), random.nextInt(population.size())))
                .assignment();
    }

    private static Assignment breed(BalancingProblem problem, Assignment mother, Assignment father, Random random) {
        Assignment child = new Assignment(IntStream.range(0, mother.size())
                .map(unit -> (random.nextBoolean() ? mother : father).option(unit))
                .toArray());
        int mutated = random.nextInt(child.size());
        child = child.with(
                mutated, random.nextInt(problem.units().get(mutated).options().size()));
        while (child.moves() > problem.maxMoves()) {
            child = child.with(child.movedUnits()[random.nextInt(child.moves())], 0);
        }
        return child;
    }
}
