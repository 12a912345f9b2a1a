<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.phasewright.io.formats">
    <format id="opendss" label="OpenDSS script" ending="dss" alsoReads="txt" recognises="true" class="org.phasewright.io.opendss.DssFormat"/>
  </extension>
</plugin>
