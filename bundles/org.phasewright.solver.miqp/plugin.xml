<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.phasewright.solver.balancers">
    <balancer id="miqp" label="Beam and tabu search on the MIQP"
        objectives="losses active reactive apparent violations residual-current voltage-unbalance"
        class="org.phasewright.solver.miqp.internal.MiqpBalancer">
      <setting id="effort" label="Search effort" type="number" default="1" min="0.1" max="100"
          description="Multiplies the work spent where the search cannot be complete."/>
    </balancer>
    <balancer id="ojalgo" label="ojAlgo's branch and bound on the MIQP"
        objectives="losses active reactive apparent violations residual-current voltage-unbalance"
        class="org.phasewright.solver.miqp.internal.OjAlgoBalancer">
      <setting id="nodes" label="Most nodes" type="integer" default="5000" min="10" max="100000000"
          description="For each number of moves. Unlike the time limit, it ends a search in the same place every time."/>
    </balancer>
  </extension>
</plugin>
