<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="powerFlowSolvers" name="Power-flow solvers" schema="schema/powerFlowSolvers.exsd"/>
  <extension-point id="balancers" name="Balancers" schema="schema/balancers.exsd"/>
</plugin>
