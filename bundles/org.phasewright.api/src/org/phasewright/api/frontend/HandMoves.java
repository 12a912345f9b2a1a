package org.phasewright.api.frontend;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.phasewright.api.KeptPlans;
import org.phasewright.api.PowerFlow;
import org.phasewright.api.internal.Contents;
import org.phasewright.common.text.NumberText;
import org.phasewright.common.text.Wording;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.KeptPlan;
import org.phasewright.model.PlannedMove;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.problems.BadDataException;
import org.phasewright.model.problems.NoSolutionException;
import org.phasewright.model.problems.Problem;
import org.phasewright.report.ListColumn;
import org.phasewright.report.Notation;
import org.phasewright.report.flows.ResultGrids;
import org.phasewright.solver.Progress;
import org.phasewright.study.limits.Worsening;
import org.phasewright.study.moves.ListedMoves;
import org.phasewright.study.moves.Move;
import org.phasewright.study.moves.Part;
import org.phasewright.study.moves.Reconnection;
import org.phasewright.study.plans.QuickTrial;
import org.phasewright.study.results.Flow;
import org.phasewright.study.results.Violation;

/** The connections that a planner can try by hand, each solved on top of the other moves of a plan. */
public final class HandMoves {
    /** One way to connect a part, with what it gives. */
    public static final class Connection {
        private final ListedMoves.Option option;
        private final Optional<Move> move;
        private final Optional<QuickTrial> trial;
        private final String remark;

        private Connection(ListedMoves.Option option, Optional<Move> move, Optional<QuickTrial> trial, String remark) {
            this.option = option;
            this.move = move;
            this.trial = trial;
            this.remark = remark;
        }

        public String phases() {
            return move.map(Move::to).orElse(option.phases());
        }

        /** Whether it is another than today's. */
        public boolean isMove() {
            return move.isPresent();
        }

        public boolean isSolved() {
            return trial.isPresent();
        }

        /** Empty if there is nothing to beware of. */
        public String remark() {
            return remark;
        }

        /** In place of any move that the plan has of the part. */
        public void putIn(KeptPlan plan) {
            KeptPlans.drop(plan, option.part().elements());
            move.map(Move::planned).ifPresent(plan.getMoves()::add);
        }

        public String label() {
            return option.part().name() + " to " + phases();
        }

        /** Changes the records alone, where they had the part on the wrong phase. */
        public void correct(Feeder feeder) {
            Reconnection.apply(List.of(move.orElseThrow()), feeder);
        }
    }

    private final Flow today;
    private final KeptPlan plan;
    private final ListedMoves listing;
    private final List<ListedMoves.Option> options;

    /**
     * @param today the flow of the feeder as it is
     * @param plan whose other moves are made too
     */
    public HandMoves(PowerFlow today, Element element, KeptPlan plan) {
        this.plan = plan;
        this.today = Contents.of().flow(today);
        listing = new ListedMoves(this.today.detail().engine(), false, plan);
        options = listing.around(element);
    }

    /** What could be reconnected to move the element, from itself outwards. The other methods take a position in this. */
    public List<String> parts() {
        return options.stream()
                .map(ListedMoves.Option::part)
                .map(part -> Elements.words(part.kind()) + " " + part.name() + ", at bus "
                        + part.bus().getName() + (part.betweenLegs() ? ", between the legs of its service" : ""))
                .toList();
    }

    /** The first that changes phase, which a change of leg does not. */
    public int likeliest() {
        return IntStream.range(0, options.size())
                .filter(i -> !options.get(i).part().betweenLegs())
                .findFirst()
                .orElse(0);
    }

    public String describe(int index) {
        Part part = options.get(index).part();
        return Wording.count(part.customerCount(), "customer") + ", "
                + NumberText.fixed(today.detail().amps(part.elements(), part.bus()), 1)
                + " A. The figures are of the whole feeder, for " + today.loads();
    }

    /** Why it may not move; empty if it may. */
    public Optional<String> held(int index) {
        return options.get(index).held();
    }

    /**
     * Today's connection first.
     * @throws BadDataException if another of the plan's moves does not fit
     */
    public List<Connection> tryAll(int index, Progress progress) throws BadDataException {
        ListedMoves.Option option = options.get(index);
        KeptPlan others = EcoreUtil.copy(plan);
        KeptPlans.drop(others, option.part().elements());
        ListedMoves.Fit fit = listing.fit(others.getMoves());
        if (fit.moves().size() < others.getMoves().size()) {
            throw new BadDataException(fit.misfits());
        }
        List<Connection> all = new ArrayList<>(List.of(attempt(option, Optional.empty(), others, progress)));
        for (Move move : option.moves()) {
            all.add(attempt(option, Optional.of(move), others, progress));
        }
        return all;
    }

    private Connection attempt(ListedMoves.Option option, Optional<Move> move, KeptPlan others, Progress progress)
            throws BadDataException {
        Optional<PlannedMove> planned = move.map(Move::planned);
        ListedMoves.Fit fit = listing.fit(
                Stream.concat(others.getMoves().stream(), planned.stream()).toList());
        Optional<Problem> misfit = fit.misfits().stream()
                .filter(problem -> planned.equals(Optional.of(problem.element())))
                .findFirst();
        try {
            List<Move> all = fit.moves().values().stream().distinct().toList();
            QuickTrial trial = QuickTrial.of(today, all, progress);
            List<Worsening> worsens = trial.worsens();
            String remark =
                    (move.filter(each -> each.reversesSequence() && each.from().length() > 1)
                                            .isPresent()
                                    ? "Reverses the phase sequence. "
                                    : "")
                            + move.flatMap(each -> each.sequel(all))
                                    .map(sequel -> sequel + " ")
                                    .orElse("")
                            + misfit.map(problem -> problem.message() + " ").orElse("")
                            + (worsens.isEmpty()
                                    ? ""
                                    : "Makes or worsens " + Wording.count(worsens.size(), "violation") + ": "
                                            + Wording.clauses(worsens, 2) + ".");
            return new Connection(option, move, Optional.of(trial), remark.strip());
        } catch (NoSolutionException e) {
            return new Connection(option, move, Optional.empty(), e.getMessage());
        }
    }

    /** The move with the least violations, and then loss, among those that worsen nothing if there are any. */
    public static Optional<Connection> best(List<Connection> all) {
        return all.stream()
                .filter(each -> each.isMove() && each.isSolved())
                .min(Comparator.comparing((Connection each) ->
                                !each.trial.orElseThrow().worsens().isEmpty())
                        .thenComparingDouble(each -> Violation.size(after(each).violations()))
                        .thenComparingDouble(each -> after(each).loss()));
    }

    private static Flow after(Connection connection) {
        return connection.trial.orElseThrow().after();
    }

    /** @param all as {@link #tryAll} gave them */
    public List<ListColumn<Connection>> columns(List<Connection> all, Notation notation) {
        Connection staying = all.get(0);
        return List.of(
                ListColumn.text("Phase", each -> each.phases() + (each.isMove() ? "" : " (now)")),
                column("Loss, " + today.lossUnit(), flow -> notation.total(flow.loss())),
                column(
                        "Change",
                        flow -> !staying.isSolved() || flow == after(staying)
                                ? ""
                                : (flow.loss() > after(staying).loss() ? "+" : "")
                                        + notation.loss(
                                                flow.loss() - after(staying).loss())),
                column(
                        "Lowest, " + notation.voltageUnit(),
                        flow -> notation.voltage(flow.extremes().minPu())),
                column("Current unbalance, %", flow -> ResultGrids.defined(flow.currentUnbalancePercent(), 1)),
                column("Residual, A", flow -> NumberText.fixed(flow.residualAmps(), 1)),
                column("Violations", flow -> Integer.toString(flow.violations().size())));
    }

    private static ListColumn<Connection> column(String heading, Function<Flow, String> figure) {
        return ListColumn.figure(heading, each -> each.isSolved() ? figure.apply(after(each)) : "");
    }
}
