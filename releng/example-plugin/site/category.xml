<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.example.solvers.feature"><category name="solvers"/></feature>
  <category-def name="solvers" label="Solvers for Phasewright"/>
</site>
