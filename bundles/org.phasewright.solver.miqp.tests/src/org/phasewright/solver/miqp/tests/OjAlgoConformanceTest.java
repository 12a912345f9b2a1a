package org.phasewright.solver.miqp.tests;

import org.phasewright.solver.conformance.BalancerConformance;

class OjAlgoConformanceTest extends BalancerConformance {
    @Override
    protected String balancerId() {
        return "ojalgo";
    }
}
