<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.example.solvers.feature" label="Example Solvers" version="1.0.0.qualifier" provider-name="Example">
  <description>A backward/forward sweep, a genetic balancer, a rule on load size, a format of two files and a study.</description>
  <plugin id="org.example.solvers" version="0.0.0"/>
</feature>
