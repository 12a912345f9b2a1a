package org.phasewright.solver.broyden.internal;

import org.phasewright.solver.conformance.PowerFlowConformance;

class BroydenConformanceTest extends PowerFlowConformance {
    @Override
    protected String solverId() {
        return "broyden";
    }
}
