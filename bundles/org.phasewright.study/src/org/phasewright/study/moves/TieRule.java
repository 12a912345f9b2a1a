package org.phasewright.study.moves;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phasewright.model.topology.Topology;
import org.phasewright.solver.Permutation;

/** Keeps the two sides of every bond in step: it takes away the moves that cannot be, and finds those that go together. */
public final class TieRule {
    /** The most visits that one joint move may take. */
    private static final int MOST_TOGETHER = 6;
    /** The combinations that are tried for one move, where ties chain many laterals. */
    private static final int MOST_TRIED = 500;

    /** A bond, with the laterals that hold one of its sides and not the other, from the inside out. */
    private record Sides(List<Candidate> one, List<Candidate> other, int mask, boolean alike, String reason) {
        Stream<Candidate> laterals() {
            return Stream.concat(one.stream(), other.stream());
        }

        boolean holds(Function<Candidate, Permutation> moved) {
            Permutation first = whole(one, moved);
            Permutation second = whole(other, moved);
            return IntStream.range(0, 3)
                    .filter(phase -> (mask >> phase & 1) != 0)
                    .allMatch(phase ->
                            first.target(phase) == second.target(phase) && (alike || first.target(phase) == phase));
        }

        private static Permutation whole(List<Candidate> chain, Function<Candidate, Permutation> moved) {
            return chain.stream().map(moved).reduce(Permutation.ABC, Permutation::then);
        }
    }

    private final List<Sides> dependencies;
    private final Set<Map<Candidate, Candidate.Choice>> joint = new LinkedHashSet<>();
    private int tried;

    public TieRule(PhaseDependencies found, Candidates candidates, Topology topology) {
        dependencies = found.all().stream()
                .map(dependency -> sides(dependency, candidates, topology))
                .filter(sides -> sides.laterals().anyMatch(Candidate::canMove))
                .toList();
    }

    /**
     * Takes from the candidates the choices that break a bond.
     *
     * @param together whether the two sides of a tie may move together
     * @param spared those that keep all their choices
     */
    public void prune(Candidates candidates, boolean together, Predicate<Candidate> spared) {
        List<Candidate> bound = dependencies.stream()
                .flatMap(Sides::laterals)
                .filter(Candidate::canMove)
                .distinct()
                .toList();
        for (Candidate candidate : together ? bound : List.<Candidate>of()) {
            for (Candidate.Choice choice : candidate.choices) {
                tried = 0;
                complete(Map.of(candidate, choice));
            }
        }
        for (Candidate candidate : bound.stream().filter(spared.negate()).toList()) {
            Function<Candidate.Choice, Optional<Sides>> obstacle =
                    choice -> broken(permutations(Map.of(candidate, choice))).findFirst();
            Optional<Sides> reason = obstacle.apply(candidate.choices.get(1));
            candidate.choices.removeIf(choice -> obstacle.apply(choice).isPresent()
                    && joint.stream().noneMatch(moves -> moves.get(candidate) == choice));
            if (!candidate.canMove()) {
                candidates.hold(candidate.part, reason.orElseThrow().reason());
            }
        }
    }

    private static Sides sides(PhaseDependencies.Dependency dependency, Candidates candidates, Topology topology) {
        List<Candidate> one = Candidate.chain(candidates.holder(dependency.one()));
        List<Candidate> other = Candidate.chain(candidates.holder(dependency.other()));
        Sides sides = new Sides(
                one.stream().filter(each -> !other.contains(each)).toList(),
                other.stream().filter(each -> !one.contains(each)).toList(),
                dependency.mask(),
                dependency.alike(),
                dependency.reason());
        // Behind a transformer, a conductor's angle can depend on every phase; and a leg is no supply phase.
        boolean legs = sides.laterals().anyMatch(each -> each.part.betweenLegs());
        boolean transformed = Stream.of(dependency.one(), dependency.other())
                .filter(topology::supplies)
                .anyMatch(bus -> sides.laterals()
                        .anyMatch(each -> topology.at(each.part.bus()).nominalVolts()
                                != topology.at(bus).nominalVolts()));
        return legs || transformed
                ? new Sides(sides.one, sides.other, 0b111, dependency.alike() && !legs, dependency.reason())
                : sides;
    }

    private static Function<Candidate, Permutation> permutations(Map<Candidate, Candidate.Choice> moves) {
        return candidate -> moves.containsKey(candidate) ? moves.get(candidate).onSupply() : Permutation.ABC;
    }

    private Stream<Sides> broken(Function<Candidate, Permutation> moved) {
        return dependencies.stream().filter(sides -> !sides.holds(moved));
    }

    /** Adds the moves that mend the first broken bond, and so on until none is. */
    private void complete(Map<Candidate, Candidate.Choice> moves) {
        Optional<Sides> broken = broken(permutations(moves)).findFirst();
        if (broken.isEmpty() && moves.size() > 1) {
            joint.add(moves);
        }
        if (broken.isEmpty() || moves.size() == MOST_TOGETHER || ++tried > MOST_TRIED) {
            return;
        }
        for (Candidate next :
                broken.get().laterals().filter(each -> !moves.containsKey(each)).toList()) {
            for (Candidate.Choice choice : next.choices) {
                Map<Candidate, Candidate.Choice> more = new HashMap<>(moves);
                more.put(next, choice);
                if (broken.get().holds(permutations(more))) {
                    complete(more);
                }
            }
        }
    }

    /** How many bonds the given reconnections break. */
    public long countBroken(Function<Candidate, Permutation> moved) {
        return broken(moved).count();
    }

    public Set<Map<Candidate, Candidate.Choice>> jointMoves() {
        return joint;
    }

    /** Why each of the candidates whose move breaks a bond may not make it. */
    Map<Candidate, String> obstacles(Map<Candidate, Candidate.Choice> moves) {
        Map<Candidate, String> reasons = new HashMap<>();
        broken(permutations(moves))
                .forEach(sides -> sides.laterals()
                        .filter(moves::containsKey)
                        .forEach(candidate -> reasons.putIfAbsent(candidate, sides.reason())));
        return reasons;
    }
}
