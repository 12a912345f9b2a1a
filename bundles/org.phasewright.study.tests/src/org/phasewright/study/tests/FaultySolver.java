package org.phasewright.study.tests;

import java.util.Arrays;
import java.util.List;
import org.phasewright.model.Feeder;
import org.phasewright.model.rules.Findings;
import org.phasewright.model.rules.ValidationRule;
import org.phasewright.solver.Assignment;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.FlowResult;
import org.phasewright.solver.Network;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.solver.PreparedFlow;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;
import org.phasewright.solver.Settings;
import org.phasewright.solver.Voltages;
import org.phasewright.testing.Fixtures;

/** A plug-in that goes wrong in the way that its setting says. */
public final class FaultySolver implements PowerFlowSolver, Balancer, ValidationRule {
    @Override
    public PreparedFlow prepare(Network network, Settings settings) {
        double[] parts = new double[2 * network.nodes().size()];
        return (loads, start, progress) -> switch (settings.text("fault")) {
            case "flat" ->
                Fixtures.sure(() -> Fixtures.broyden()
                                .instance()
                                .prepare(network, Fixtures.broyden().settings()))
                        .solve(loads.times(0), start, progress);
            case "nan" ->
                FlowResult.converged(
                        1,
                        new Voltages(
                                Arrays.stream(parts).map(part -> Double.NaN).toArray()));
            case "short" -> FlowResult.converged(1, new Voltages(new double[2]));
            case "null" -> null;
            default -> throw new IllegalStateException("boom");
        };
    }

    @Override
    public List<Proposal> propose(BalancingProblem problem, Settings settings, Progress progress) {
        Assignment nothing = Assignment.unchanged(problem.units().size());
        Assignment two = nothing.with(0, 1).with(1, 1);
        return List.of(
                switch (settings.text("fault")) {
                    case "loss" -> Proposal.found(nothing.with(0, 1), 1);
                    case "nan" -> Proposal.found(nothing, Double.NaN);
                    case "fixed" ->
                        Proposal.found(Assignment.unchanged(nothing.size() + 1).with(nothing.size(), 1), 1);
                    case "option" -> Proposal.found(nothing.with(0, 6), 1);
                    case "many" -> Proposal.found(two, problem.value(two));
                    default -> throw new IllegalStateException("boom");
                });
    }

    @Override
    public void check(Feeder feeder, Findings findings) {
        if ("vandal".equals(feeder.getName())) {
            feeder.getLoads().clear();
            throw new IllegalStateException("boom");
        }
        if ("watched".equals(feeder.getName())) {
            findings.error(feeder.getLoads().get(0), "it is against our rules.");
        }
    }
}
