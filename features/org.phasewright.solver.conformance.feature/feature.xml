<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phasewright.solver.conformance.feature" label="Phasewright Solver Conformance Kit" version="1.0.0.qualifier" provider-name="Phasewright">
  <description>JUnit 5 tests that a plug-in author extends to check a solver. Not needed to use Phasewright.</description>
  <plugin id="org.phasewright.solver.conformance" version="0.0.0"/>
  <plugin id="junit-jupiter-api" version="0.0.0"/>
  <plugin id="junit-jupiter-engine" version="0.0.0"/>
  <plugin id="junit-jupiter-params" version="0.0.0"/>
  <plugin id="junit-platform-commons" version="0.0.0"/>
  <plugin id="junit-platform-engine" version="0.0.0"/>
  <plugin id="junit-platform-launcher" version="0.0.0"/>
  <plugin id="org.opentest4j" version="0.0.0"/>
  <plugin id="org.apiguardian.api" version="0.0.0"/>
</feature>
