package org.example.solvers.tests;

import org.phasewright.solver.conformance.BalancerConformance;

public class GeneticTest extends BalancerConformance {
    @Override
    protected String balancerId() {
        return "genetic";
    }
}
