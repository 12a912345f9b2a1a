package org.example.solvers.tests;

import org.phasewright.solver.conformance.PowerFlowConformance;

public class SweepTest extends PowerFlowConformance {
    @Override
    protected String solverId() {
        return "sweep";
    }
}
