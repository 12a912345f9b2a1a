<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.phasewright.solver.powerFlowSolvers">
    <solver id="broyden" label="Broyden's method" class="org.phasewright.solver.broyden.internal.BroydenSolver">
      <setting id="tolerance" label="Tolerance (pu)" type="number" default="1e-10" min="1e-13" max="1e-4"
          description="The flow has converged when no voltage changes by more than this."/>
      <setting id="max-iterations" label="Most iterations" type="integer" default="100" min="1" max="100000"
          description="The solver gives up after this many."/>
    </solver>
  </extension>
</plugin>
