package org.phasewright.cli.tests;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.phasewright.io.FeederFormat;
import org.phasewright.io.FormatLog;
import org.phasewright.model.Feeder;
import org.phasewright.model.rules.Findings;
import org.phasewright.model.rules.ValidationRule;
import org.phasewright.solver.Balancer;
import org.phasewright.solver.BalancingProblem;
import org.phasewright.solver.Network;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.solver.PreparedFlow;
import org.phasewright.solver.Progress;
import org.phasewright.solver.Proposal;
import org.phasewright.solver.Settings;

/** A plug-in that fails at every extension point. */
public final class Failing implements FeederFormat, PowerFlowSolver, Balancer, ValidationRule {
    @Override
    public Feeder read(Path source, FormatLog log) {
        throw new NoClassDefFoundError("a/Library");
    }

    @Override
    public Map<Path, byte[]> write(Feeder feeder, Path target, FormatLog log) {
        throw new AssertionError("boom");
    }

    @Override
    public PreparedFlow prepare(Network network, Settings settings) {
        throw new IllegalStateException("boom");
    }

    @Override
    public List<Proposal> propose(BalancingProblem problem, Settings settings, Progress progress) {
        throw new IllegalStateException("boom");
    }

    @Override
    public void check(Feeder feeder, Findings findings) {
        if ("cursed".equals(feeder.getName())) {
            throw new IllegalStateException("boom");
        }
    }
}
