package org.phasewright.study.balance;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.model.Bus;
import org.phasewright.model.Element;
import org.phasewright.model.Equipment;
import org.phasewright.model.Feeder;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.model.topology.Terminal;
import org.phasewright.solver.Permutation;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.solver.Progress;
import org.phasewright.study.circuit.Circuit;
import org.phasewright.study.circuit.SupplyPhases;
import org.phasewright.study.flow.Engine;
import org.phasewright.study.flow.Flow;
import org.phasewright.study.flow.FlowRun;
import org.phasewright.study.plugins.Chosen;

/** The moves that a planner can try by hand, and what each does. They keep to the rules that balancing keeps to. */
public final class HandMoves {
    /**
     * One part with the other connections that it could take.
     *
     * @param held why balancing would not make these moves alone, by the move
     */
    public record Option(Part part, List<Move> moves, Map<Permutation, String> held) {}

    /** @param worsens the violations that are new or worse, phase by phase */
    public record Effect(Move move, Flow before, Flow after, List<Worsening> worsens) {
        /** @param feeder the one that was studied, or a copy of it */
        public void apply(Feeder feeder) {
            Balance.apply(before, List.of(move), feeder);
        }
    }

    private final Circuit circuit;
    private final Chosen<PowerFlowSolver> solver;
    private final Candidates candidates;
    private final Map<Candidate, List<Candidate.Choice>> choices = new HashMap<>();
    private final TieRule ties;

    public HandMoves(Circuit circuit, Chosen<PowerFlowSolver> solver) {
        this.circuit = circuit;
        this.solver = solver;
        SupplyPhases supply = new SupplyPhases(circuit);
        candidates = new Candidates(new Engine(circuit, solver), supply, true, false);
        // Before the ties take theirs away: by hand such a move is only warned of, since it may correct a record.
        candidates.all().forEach(candidate -> choices.put(candidate, List.copyOf(candidate.choices)));
        ties = new TieRule(new Bonds(circuit, supply), candidates, circuit.topology(), false);
    }

    /** What a crew could reconnect to move an element: itself, and then each transformer and lateral that it hangs on. */
    public List<Option> of(String elementId) {
        Optional<Element> element = Elements.withId(circuit.feeder(), elementId);
        Candidate innermost = candidates.all().stream()
                .filter(candidate ->
                        element.filter(candidate.part.elements()::contains).isPresent())
                .findFirst()
                .or(() -> element.flatMap(this::holder))
                .orElse(null);
        return Candidate.chain(innermost).stream().map(this::option).toList();
    }

    private Optional<Candidate> holder(Element element) {
        Stream<Bus> buses = element instanceof Bus bus
                ? Stream.of(bus)
                : element instanceof Equipment equipment
                        ? Terminal.of(equipment).stream().map(Terminal::bus)
                        : Stream.empty();
        return buses.filter(circuit.topology()::supplies)
                .max(Comparator.comparingInt(bus -> circuit.topology().at(bus).depth()))
                .map(candidates::holder);
    }

    private Option option(Candidate candidate) {
        List<Candidate.Choice> others = choices.get(candidate).stream().skip(1).toList();
        String reason = candidates.held().entrySet().stream()
                .filter(entry -> entry.getValue().contains(candidate.part.name()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(Bonds.TIE);
        Map<Permutation, String> held = new EnumMap<>(Permutation.class);
        others.stream()
                .filter(choice -> ties.countBroken(each -> each == candidate ? choice.onSupply() : Permutation.ABC) > 0)
                .forEach(choice -> held.put(choice.move().permutation(), reason));
        if (others.isEmpty()) {
            held.put(Permutation.ABC, reason);
        }
        return new Option(
                candidate.part, others.stream().map(Candidate.Choice::move).toList(), held);
    }

    /** By a full power flow of the feeder with the move made. */
    public Effect effect(Move move, Flow before, Progress progress) throws BadDataException, NoSolutionException {
        Feeder moved = EcoreUtil.copy(circuit.feeder());
        Balance.apply(before, List.of(move), moved);
        Flow after = FlowRun.quietly(moved, solver, before.period(), progress);
        after.detail().prepare();
        return new Effect(
                move, before, after, new Allowance(before.breaches(), List.of(move)).worsened(after.breaches()));
    }
}
