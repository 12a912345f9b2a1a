<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.phasewright.io.formats">
    <format id="failing" label="Failing" ending="failing" class="org.phasewright.cli.tests.Failing"/>
  </extension>
  <extension point="org.phasewright.solver.powerFlowSolvers">
    <solver id="failing" label="Failing" class="org.phasewright.cli.tests.Failing"/>
  </extension>
  <extension point="org.phasewright.solver.balancers">
    <balancer id="failing" label="Failing" objectives="losses" class="org.phasewright.cli.tests.Failing"/>
  </extension>
  <extension point="org.phasewright.model.validationRules">
    <rule id="failing" label="Failing" class="org.phasewright.cli.tests.Failing"/>
  </extension>
</plugin>
