package org.phasewright.solver.broyden.internal;

import java.util.Arrays;
import org.phasewright.solver.Network;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.solver.PreparedFlow;
import org.phasewright.solver.Primitive;
import org.phasewright.solver.Settings;
import org.phasewright.solver.SolverException;
import org.phasewright.solver.nodal.Assembly;
import org.phasewright.solver.nodal.Elimination;

/** The built-in power flow: Broyden's method on the nodal equations, for radial and meshed networks alike. */
public final class BroydenSolver implements PowerFlowSolver {
    /** A matrix, with the network that it is of. */
    private record Analysis(Network network, Assembly assembly) {}

    /** A tap change keeps the structure, so each thread's last matrix is tried first. */
    private final ThreadLocal<java.lang.ref.WeakReference<Analysis>> last = new ThreadLocal<>();

    @Override
    public PreparedFlow prepare(Network network, Settings settings) throws SolverException {
        Analysis analysis = last.get() == null ? null : last.get().get();
        if (analysis == null || !sameStructure(analysis.network(), network)) {
            Elimination order = new Elimination(
                    network,
                    network.legs().stream()
                            .map(leg -> new int[] {leg.from(), leg.to()})
                            .toList());
            analysis = new Analysis(network, Assembly.of(network, order, network.primitives()));
            last.set(new java.lang.ref.WeakReference<>(analysis));
        }
        return new BroydenFlow(
                network,
                analysis.network() == network
                        ? analysis.assembly()
                        : analysis.assembly().retapped(network),
                settings.number("tolerance"),
                settings.integer("max-iterations"));
    }

    private static boolean sameStructure(Network one, Network other) {
        if (one.nodes() != other.nodes()
                || one.legs() != other.legs()
                || one.supplies() != other.supplies()
                || one.primitives().size() != other.primitives().size()) {
            return false;
        }
        for (int i = 0; i < one.primitives().size(); i++) {
            Primitive a = one.primitives().get(i);
            Primitive b = other.primitives().get(i);
            if (a != b && !Arrays.equals(a.nodes(), b.nodes())) {
                return false;
            }
        }
        return true;
    }
}
