<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.phasewright.io.formats">
    <format id="failing" label="Failing" ending="failing" class="org.phasewright.cli.tests.Failing"/>
    <format id="pair" label="Pair" ending="pair" readOnly="true" recognises="true" class="org.phasewright.cli.tests.PairFormat">
      <option id="loads"/>
    </format>
    <format id="released-pair" label="Released pair" ending="oldpair" class="org.phasewright.cli.tests.ReleasedPairFormat"/>
  </extension>
  <extension point="org.phasewright.api.studies">
    <study id="hold" label="Hold" description="Fixes 100 % of what a plan moves." class="org.phasewright.cli.tests.HoldingStudy">
      <setting id="manner" label="Manner" default="proper"/>
    </study>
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
