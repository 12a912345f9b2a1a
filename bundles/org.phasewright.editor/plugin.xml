<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.phasewright.editor.feeder" name="Feeder" icon="icons/feeder.svg" class="org.phasewright.editor.FeederEditor"/>
  </extension>
</plugin>
