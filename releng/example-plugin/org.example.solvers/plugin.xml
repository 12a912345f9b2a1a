<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.phasewright.solver.powerFlowSolvers">
    <solver id="sweep" label="Backward/forward sweep" class="org.example.solvers.SweepSolver">
      <setting id="tolerance" label="Tolerance (pu)" type="number" default="1e-10" min="1e-13" max="1e-4"
          description="The flow has converged when no voltage changes by more than this."/>
      <setting id="max-sweeps" label="Most sweeps" type="integer" default="200" min="1" max="100000"
          description="The solver gives up after this many."/>
    </solver>
  </extension>
  <extension point="org.phasewright.solver.balancers">
    <balancer id="genetic" label="Genetic search" objectives="losses active reactive apparent"
        class="org.example.solvers.GeneticBalancer">
      <setting id="population" label="Population" type="integer" default="30" min="4" max="10000"
          description="The number of plans that are kept from one generation to the next."/>
      <setting id="generations" label="Generations" type="integer" default="80" min="1" max="1000000"
          description="Each generation breeds as many plans as the population holds."/>
      <setting id="seed" label="Seed" type="integer" default="1" description="The same seed gives the same plans."/>
    </balancer>
  </extension>
  <extension point="org.phasewright.model.validationRules">
    <rule id="large-single-phase-load" label="Large load on one phase" class="org.example.solvers.LargeSinglePhaseLoad"/>
  </extension>
  <extension point="org.phasewright.io.formats">
    <format id="sections" label="Sections and customers" ending="sections" readOnly="true" recognises="true"
        class="org.example.solvers.SectionsFormat">
      <option id="customers" label="File of customers" description="If empty, it has the name of the sections and ends in .customers."/>
    </format>
  </extension>
  <extension point="org.phasewright.api.studies">
    <study id="tag-order" label="Tag the Work Order" description="Write a work order's number into the notes of the elements that it moves."
        class="org.example.solvers.TagOrder">
      <setting id="order" label="Number of the order" type="text" default="1" description="As the crew's system knows it."/>
    </study>
  </extension>
</plugin>
