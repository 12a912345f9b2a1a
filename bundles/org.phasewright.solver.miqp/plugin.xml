<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.phasewright.solver.balancers">
    <balancer id="miqp" label="Mixed-integer quadratic" objectives="losses active reactive apparent"
        class="org.phasewright.solver.miqp.internal.MiqpBalancer">
      <setting id="effort" label="Search effort" type="number" default="1" min="0.1" max="100"
          description="Multiplies the work spent where the search cannot be complete."/>
    </balancer>
  </extension>
</plugin>
