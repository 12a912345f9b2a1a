package org.phasewright.study.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phasewright.common.text.Wording;
import org.phasewright.model.Customer;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.PlannedMove;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.MadeMoves;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.model.problems.Origin;
import org.phasewright.model.problems.Problem;
import org.phasewright.model.problems.Severity;
import org.phasewright.model.topology.Conductors;
import org.phasewright.solver.Permutation;
import org.phasewright.study.circuit.SupplyPhases;
import org.phasewright.study.flow.Engine;

/** Fits moves that somebody has listed to a feeder. They keep to the rules that a search keeps to, apart from the limits. */
public final class ListedMoves {
    private static final String RULE = "plan";

    /**
     * @param moves those that fit, each before that of a lateral which holds it
     * @param misfits an error for each of the others, whose element is the planned move
     */
    public record Fit(Map<PlannedMove, Move> moves, List<Problem> misfits) {
        /**
         * In the order of the list that was fitted.
         *
         * @throws BadDataException with the misfits, if there are any
         */
        public List<Move> whole(List<PlannedMove> listed) throws BadDataException {
            if (!misfits.isEmpty()) {
                throw new BadDataException(misfits);
            }
            return listed.stream().map(moves::get).distinct().toList();
        }
    }

    /**
     * One part with the other connections that it could take.
     *
     * @param held why it may take none; empty if it may
     */
    public record Option(Part part, String phases, List<Move> moves, Optional<String> held) {}

    private final Feeder feeder;
    private final Candidates candidates;
    private final PartFinder finder;
    private final TieRule ties;

    /** @param plan whose moves will be fitted. A spur of its own stays one, though the loads have changed */
    public ListedMoves(Engine engine, boolean keepSequence, KeptPlan plan) {
        feeder = engine.circuit().feeder();
        SupplyPhases supply = new SupplyPhases(engine.circuit());
        candidates = new Candidates(
                engine,
                supply,
                true,
                keepSequence,
                line -> plan.getMoves().stream().anyMatch(move -> PartFinder.mayMean(move, line)));
        finder = new PartFinder(engine.circuit(), candidates);
        ties = new TieRule(
                new PhaseDependencies(engine.circuit(), supply),
                candidates,
                engine.circuit().topology());
    }

    /** What could be reconnected to move an element, from itself outwards. */
    public List<Option> around(Element element) {
        return finder.around(element).stream()
                .map(candidate -> new Option(
                        candidate.part,
                        candidate.phases(),
                        candidate.choices.stream()
                                .skip(1)
                                .map(Candidate.Choice::move)
                                .toList(),
                        candidate.canMove() ? Optional.empty() : Optional.of(candidates.whyHeld(candidate.part))))
                .toList();
    }

    public Fit fit(List<PlannedMove> listed) {
        Map<PlannedMove, String> faults = new HashMap<>();
        Map<PlannedMove, Candidate> parts = new LinkedHashMap<>();
        Map<Candidate, Candidate.Choice> chosen = new HashMap<>();
        for (PlannedMove move : listed) {
            try {
                if (MadeMoves.isMade(move, feeder)) {
                    throw new InvalidInputException("it has been made already, with another plan. Drop the move.");
                }
                if (MadeMoves.isOvertaken(move, feeder)) {
                    throw new InvalidInputException(
                            "another plan has rotated it otherwise since. Drop the move, and plan it afresh.");
                }
                Candidate candidate = finder.find(move);
                Candidate.Choice choice = choice(candidate, move);
                if (chosen.computeIfAbsent(candidate, any -> choice) != choice) {
                    throw new InvalidInputException(PartFinder.label(candidate.part)
                            + " is listed twice, with different phases. Keep one of the two.");
                }
                parts.put(move, candidate);
            } catch (InvalidInputException e) {
                faults.put(move, e.getMessage());
            }
        }
        Map<Candidate, String> obstacles = ties.obstacles(chosen);
        Map<PlannedMove, Move> moves = new LinkedHashMap<>();
        parts.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        entry -> -Candidate.chain(entry.getValue()).size()))
                .forEachOrdered(entry -> {
                    moves.put(entry.getKey(), chosen.get(entry.getValue()).move());
                    Optional.ofNullable(obstacles.get(entry.getValue()))
                            .ifPresent(reason -> faults.put(
                                    entry.getKey(),
                                    "it may not move alone, being " + reason
                                            + ". Move the other side alike, or drop the move."));
                });
        return new Fit(
                moves,
                listed.stream()
                        .filter(faults::containsKey)
                        .map(move -> misfit(move, faults.get(move)))
                        .toList());
    }

    /** The moves that take a feeder back to where it was before these were made: the outermost first, and customers last. */
    public List<Move> reversal(List<PlannedMove> made) throws BadDataException {
        List<Problem> misfits = new ArrayList<>();
        Map<Move, Integer> depths = new LinkedHashMap<>();
        for (PlannedMove move : made) {
            try {
                Optional<Part> customers = finder.customersMoved(move);
                Candidate candidate = customers.isPresent() ? null : finder.find(move);
                depths.put(
                        new Move(
                                customers.orElseGet(() -> candidate.part),
                                move.getTo(),
                                move.getFrom(),
                                permutations(move.getTo(), move.getFrom()).get(0)),
                        candidate == null
                                ? Integer.MAX_VALUE
                                : Candidate.chain(candidate).size());
            } catch (InvalidInputException e) {
                misfits.add(misfit(move, e.getMessage()));
            }
        }
        if (!misfits.isEmpty()) {
            throw new BadDataException(misfits);
        }
        return depths.keySet().stream()
                .sorted(Comparator.comparing(depths::get))
                .toList();
    }

    /** In place of what is wrong with a feeder in which an applied plan was taken back. */
    public static Problem irreversible(Problem found, KeptPlan plan) {
        PlannedMove move = found.element() instanceof PlannedMove own
                ? own
                : plan.getMoves().get(0);
        return new Problem(
                Severity.ERROR,
                RULE,
                move,
                "The plan is applied, and "
                        + (move == found.element() ? move.getElement() + ", or what it hangs on," : "the feeder")
                        + " has been changed again since. So the feeder before the plan cannot be worked out. For its figures, open a copy from before that change.",
                null);
    }

    private Problem misfit(PlannedMove move, String reason) {
        return new Problem(
                Severity.ERROR,
                RULE,
                move,
                "The move of " + finder.name(move) + " from " + move.getFrom() + " to " + move.getTo()
                        + " does not fit: " + reason,
                Origin.of(move).orElse(null));
    }

    private Candidate.Choice choice(Candidate candidate, PlannedMove move) {
        List<Permutation> meant = permutations(move.getFrom(), move.getTo());
        String label = PartFinder.label(candidate.part);
        if (!sorted(move.getFrom()).equals(candidate.phases())) {
            throw new InvalidInputException(label + " is on " + candidate.phases()
                    + (sorted(move.getTo()).equals(candidate.phases())
                            ? " already. Drop the move."
                            : ". " + remedy(candidate)));
        }
        finder.companions(move).stream()
                .filter(other -> !candidate.part.elements().contains(other))
                .findFirst()
                .ifPresent(other -> {
                    throw new InvalidInputException(
                            Elements.label(other)
                                    + " was to move with it, and is no longer taken to be of the same premises or bank. Drop the move, and plan it afresh.");
                });
        if (!candidate.canMove()) {
            throw new InvalidInputException(label + " stays in place, being " + candidates.whyHeld(candidate.part)
                    + ". Change that, or drop the move.");
        }
        Candidate.Choice choice = meant.stream()
                .flatMap(permutation -> candidate.like(permutation).stream())
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        (meant.stream().noneMatch(Permutation::keepsSequence) && hasAll(candidate, move.getTo())
                                        ? "it would reverse the phase sequence, which the rules forbid here"
                                        : "bus " + candidate.part.bus().getName() + " has no such connection")
                                + ". The " + label + " can go to "
                                + candidate.choices.stream()
                                        .skip(1)
                                        .map(other -> other.move().to())
                                        .collect(Collectors.joining(" or "))
                                + "."
                                + (candidate.outer == null
                                        ? ""
                                        : " Use today's names of the phases, even if "
                                                + PartFinder.label(candidate.outer.part) + " moves too.")));
        if (choice == candidate.choices.get(0)) {
            throw new InvalidInputException("it changes nothing. Drop the move.");
        }
        return choice;
    }

    private static String remedy(Candidate candidate) {
        if (candidate.part.elements().size() == 1) {
            return "Give the phases as they are before any move is made, or drop the move.";
        }
        return Wording.some(
                        candidate.part.elements().stream().map(Elements::name).toList())
                + " move together, so give one row with all of their phases, from " + candidate.phases()
                + (candidate.part.elements().get(0) instanceof Customer
                        ? ". To move one alone, part it from its premises (--part)."
                        : ".");
    }

    private static boolean hasAll(Candidate candidate, String phases) {
        return Arrays.stream(Conductors.parse(phases))
                .allMatch(phase -> Arrays.stream(candidate.conductors).anyMatch(own -> own == phase));
    }

    private static String sorted(String phases) {
        return Conductors.format(
                Arrays.stream(Conductors.parse(phases)).sorted().toArray());
    }

    /** Those that take each phase of the first to the one in its place in the second. */
    private static List<Permutation> permutations(String from, String to) {
        int[] before = Conductors.parse(from);
        String after = Conductors.format(Conductors.parse(to));
        List<Permutation> found = Stream.of(Permutation.values())
                .filter(each -> Reconnection.rename(from, each).equals(after))
                .toList();
        if (before.length == 0 || Conductors.phases(before).length != before.length || found.isEmpty()) {
            throw new InvalidInputException(
                    "both must name equally many of the phases a, b and c, each once, as in a to b, or ab to bc.");
        }
        return found;
    }
}
