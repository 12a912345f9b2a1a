<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.phasewright.solver.powerFlowSolvers">
    <solver id="faulty" label="Faulty" class="org.phasewright.study.tests.FaultySolver">
      <setting id="fault" label="Fault" type="text" default="exception"/>
    </solver>
    <solver id="absent" label="Absent" class="org.phasewright.study.tests.NoSuchClass"/>
    <solver id="broyden" label="Impostor" class="org.phasewright.study.tests.FaultySolver"/>
  </extension>
  <extension point="org.phasewright.solver.balancers">
    <balancer id="cheat" label="Cheat" objectives="losses" class="org.phasewright.study.tests.FaultySolver">
      <setting id="fault" label="Fault" type="text" default="exception"/>
    </balancer>
  </extension>
  <extension point="org.phasewright.model.validationRules">
    <rule id="vandal" label="Vandal" class="org.phasewright.study.tests.FaultySolver"/>
  </extension>
</plugin>
