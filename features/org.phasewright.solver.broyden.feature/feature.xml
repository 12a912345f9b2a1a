<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.phasewright.solver.broyden.feature" label="Phasewright Broyden Power Flow" version="1.0.0.qualifier" provider-name="Phasewright">
  <description>The built-in power flow.</description>
  <plugin id="org.phasewright.solver.broyden" version="0.0.0"/>
</feature>
