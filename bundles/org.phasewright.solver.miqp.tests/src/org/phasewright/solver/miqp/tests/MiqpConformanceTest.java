package org.phasewright.solver.miqp.tests;

import org.phasewright.solver.conformance.BalancerConformance;

class MiqpConformanceTest extends BalancerConformance {
    @Override
    protected String balancerId() {
        return "miqp";
    }
}
