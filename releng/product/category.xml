<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.phasewright.core.feature"><category name="phasewright"/></feature>
  <feature id="org.phasewright.workbench.feature"><category name="phasewright"/></feature>
  <feature id="org.phasewright.solver.broyden.feature"><category name="phasewright"/></feature>
  <feature id="org.phasewright.solver.miqp.feature"><category name="phasewright"/></feature>
  <feature id="org.phasewright.solver.conformance.feature"><category name="phasewright"/></feature>
  <category-def name="phasewright" label="Phasewright"/>
</site>
