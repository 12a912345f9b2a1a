package org.phasewright.solver.miqp.internal.search;

import org.phasewright.solver.Progress;
import org.phasewright.solver.SolverException;
import org.phasewright.solver.miqp.internal.Budget;
import org.phasewright.solver.miqp.internal.model.Model;
import org.phasewright.solver.miqp.internal.verify.Verifier;

final class FewestMoves {
    FewestMoves(Model first, Verifier verifier, Budget budget, Progress progress) {}

    void search(int most) throws SolverException {}
}
