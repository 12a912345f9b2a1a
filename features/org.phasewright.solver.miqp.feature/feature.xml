<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phasewright.solver.miqp.feature" label="Phasewright MIQP Balancer" version="1.0.0.qualifier" provider-name="Phasewright">
  <description>The built-in balancer.</description>
  <plugin id="org.phasewright.solver.miqp" version="0.0.0"/>
  <plugin id="org.ojalgo" version="0.0.0"/>
</feature>
