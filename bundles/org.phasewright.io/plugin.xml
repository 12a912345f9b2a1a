<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="formats" name="Feeder formats" schema="schema/formats.exsd"/>
  <extension point="org.phasewright.io.formats">
    <format id="feeder-file" label="Phasewright feeder" ending="feeder" recognises="true" class="org.phasewright.io.internal.XmiFormat"/>
  </extension>
</plugin>
