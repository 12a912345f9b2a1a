package org.phasewright.solver.broyden.internal;

import java.lang.ref.WeakReference;
import java.util.Optional;
import org.phasewright.solver.Network;
import org.phasewright.solver.PowerFlowSolver;
import org.phasewright.solver.PreparedFlow;
import org.phasewright.solver.Settings;
import org.phasewright.solver.SolverException;
import org.phasewright.solver.nodal.Assembly;

/** The built-in power flow: Broyden's method on the nodal equations, for radial and meshed networks alike. */
public final class BroydenSolver implements PowerFlowSolver {
    /** A tap change keeps the structure, so each thread's last is tried first. It lasts as long as a flow that uses it. */
    private final ThreadLocal<WeakReference<Structure>> last = ThreadLocal.withInitial(() -> new WeakReference<>(null));

    @Override
    public PreparedFlow prepare(Network network, Settings settings) throws SolverException {
        Structure structure = last.get().get();
        Optional<Assembly> known = structure == null ? Optional.empty() : structure.assemblyOf(network);
        if (known.isEmpty()) {
            structure = new Structure(network);
            last.set(new WeakReference<>(structure));
        }
        return new BroydenFlow(
                network,
                structure,
                known.orElse(structure.assembly()),
                settings.number("tolerance"),
                settings.integer("max-iterations"));
    }
}
