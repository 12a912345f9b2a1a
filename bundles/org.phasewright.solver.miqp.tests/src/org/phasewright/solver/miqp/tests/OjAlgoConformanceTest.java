package org.phasewright.solver.miqp.tests;

import java.util.Map;
import org.phasewright.solver.conformance.BalancerConformance;

class OjAlgoConformanceTest extends BalancerConformance {
    @Override
    protected String balancerId() {
        return "ojalgo";
    }

    @Override
    protected Map<String, String> balancerSettings() {
        return Map.of("nodes", "200");
    }
}
