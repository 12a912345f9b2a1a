<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.commands">
    <command id="org.example.study" name="Guest Study"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.example.study" class="org.phasewright.workbench.tests.Guest">
      <enabledWhen>
        <with variable="selection"><iterate ifEmpty="false"><instanceof value="org.phasewright.model.Load"/></iterate></with>
      </enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:study?after=additions"><command commandId="org.example.study"/></menuContribution>
    <menuContribution locationURI="popup:org.phasewright.editor.diagram?after=additions"><command commandId="org.example.study"/></menuContribution>
  </extension>
  <extension point="org.phasewright.model.validationRules">
    <rule id="guest" label="Guest" class="org.phasewright.workbench.tests.Guest"/>
  </extension>
  <extension point="org.phasewright.api.studies">
    <study id="guest" label="Guest Notes" class="org.phasewright.workbench.tests.Guest"/>
  </extension>
</plugin>
