<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.phasewright.workbench.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Phasewright" application="org.phasewright.workbench.application">
      <property name="appName" value="Phasewright"/>
      <property name="windowImages" value="icons/phasewright-32.png,icons/phasewright-64.png,icons/phasewright-256.png"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.phasewright.workbench.perspective" name="Phasewright" class="org.phasewright.workbench.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.phasewright.workbench.start" name="Start" icon="platform:/plugin/org.phasewright.editor/icons/feeder.svg" class="org.phasewright.workbench.StartPage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.phasewright.workbench.outline" name="Outline" class="org.phasewright.workbench.views.OutlineView"
        icon="platform:/plugin/org.phasewright.editor/icons/outline.svg"/>
    <view id="org.phasewright.workbench.overview" name="Overview" class="org.phasewright.workbench.views.OverviewView"
        icon="platform:/plugin/org.phasewright.editor/icons/overview.svg"/>
    <view id="org.phasewright.workbench.properties" name="Properties" class="org.phasewright.workbench.views.PropertiesView"
        icon="platform:/plugin/org.phasewright.editor/icons/properties.svg"/>
    <view id="org.phasewright.workbench.problems" name="Problems" class="org.phasewright.workbench.views.ProblemsView"
        icon="platform:/plugin/org.phasewright.editor/icons/problems.svg"/>
    <view id="org.phasewright.workbench.flow" name="Power Flow" class="org.phasewright.workbench.views.FlowView"
        icon="platform:/plugin/org.phasewright.editor/icons/flow.svg"/>
    <view id="org.phasewright.workbench.balance" name="Balancing" class="org.phasewright.workbench.views.BalanceView"
        icon="platform:/plugin/org.phasewright.editor/icons/balance.svg"/>
    <view id="org.phasewright.workbench.kept" name="Kept Plans" class="org.phasewright.workbench.views.KeptPlansView"
        icon="platform:/plugin/org.phasewright.editor/icons/kept.svg"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.phasewright.workbench.new" name="New"/>
    <command id="org.phasewright.workbench.open" name="Open">
      <commandParameter id="source" name="source" optional="true"/>
    </command>
    <command id="org.phasewright.workbench.openFolder" name="Open Folder"/>
    <command id="org.phasewright.workbench.importMoves" name="Import Moves"><commandParameter id="file" name="file" optional="true"/></command>
    <command id="org.phasewright.workbench.import" name="Import Tables"/>
    <command id="org.phasewright.workbench.readings" name="Import Meter Readings"/>
    <command id="org.phasewright.workbench.templates" name="Save Empty Templates"/>
    <command id="org.phasewright.workbench.save" name="Save"/>
    <command id="org.phasewright.workbench.saveAs" name="Save As"/>
    <command id="org.phasewright.workbench.close" name="Close"/>
    <command id="org.phasewright.workbench.export" name="Export">
      <commandParameter id="what" name="what" optional="false"/>
      <commandParameter id="file" name="file" optional="true"/>
    </command>
    <command id="org.phasewright.workbench.workOrder" name="Print Work Order"/>
    <command id="org.phasewright.workbench.quit" name="Quit"/>
    <command id="org.phasewright.workbench.undo" name="Undo"/>
    <command id="org.phasewright.workbench.redo" name="Redo"/>
    <command id="org.phasewright.workbench.cut" name="Cut"/>
    <command id="org.phasewright.workbench.copy" name="Copy"/>
    <command id="org.phasewright.workbench.paste" name="Paste"/>
    <command id="org.phasewright.workbench.delete" name="Delete"/>
    <command id="org.phasewright.workbench.selectAll" name="Select All"/>
    <command id="org.phasewright.workbench.find" name="Find by Name"/>
    <command id="org.phasewright.workbench.library" name="Pick from Library"/>
    <command id="org.phasewright.workbench.move" name="Move to Phase"/>
    <command id="org.phasewright.workbench.zoomIn" name="Zoom In"/>
    <command id="org.phasewright.workbench.zoomOut" name="Zoom Out"/>
    <command id="org.phasewright.workbench.fit" name="Fit to Window"/>
    <command id="org.phasewright.workbench.tree" name="Arrange as a Tree"/>
    <command id="org.phasewright.workbench.map" name="Arrange on Map Coordinates"/>
    <command id="org.phasewright.workbench.row" name="Align in a Row"/>
    <command id="org.phasewright.workbench.column" name="Align in a Column"/>
    <command id="org.phasewright.workbench.palette" name="Show or Fold the Palette"/>
    <command id="org.phasewright.workbench.colour" name="Colour By">
      <commandParameter id="by" name="by" optional="false"/>
    </command>
    <command id="org.phasewright.workbench.flip" name="Before or After the Plan"/>
    <command id="org.phasewright.workbench.upstream" name="Trace Upstream"/>
    <command id="org.phasewright.workbench.downstream" name="Trace Downstream"/>
    <command id="org.phasewright.workbench.flow" name="Solve Power Flow"/>
    <command id="org.phasewright.workbench.balance" name="Balance"/>
    <command id="org.phasewright.workbench.apply" name="Apply Plan"/>
    <command id="org.phasewright.workbench.keep" name="Keep Plan"/>
    <command id="org.phasewright.workbench.assess" name="Assess Plan Again"/>
    <command id="org.phasewright.workbench.compare" name="Compare Plans"/>
    <command id="org.phasewright.workbench.study" name="Run a Plug-in's Study"><commandParameter id="id" name="id" optional="false"/></command>
    <command id="org.phasewright.workbench.allocate" name="Allocate Loads"/>
    <command id="org.phasewright.workbench.robustness" name="Will the Plan Hold?"/>
    <command id="org.phasewright.workbench.cancel" name="Cancel Study"/>
    <command id="org.phasewright.workbench.limits" name="Limits of the Feeder"/>
    <command id="org.phasewright.workbench.settings" name="Solvers and Settings"/>
    <command id="org.phasewright.workbench.show" name="Show View">
      <commandParameter id="view" name="view" optional="false"/>
    </command>
    <command id="org.phasewright.workbench.editor" name="Go to the Editor"/>
    <command id="org.phasewright.workbench.nextPage" name="Next Page"/>
    <command id="org.phasewright.workbench.previousPage" name="Previous Page"/>
    <command id="org.phasewright.workbench.maximise" name="Maximise or Restore"/>
    <command id="org.phasewright.workbench.reset" name="Reset Window Layout"/>
    <command id="org.phasewright.workbench.preferences" name="Preferences"/>
    <command id="org.phasewright.workbench.manual" name="Manual"/>
    <command id="org.phasewright.workbench.start" name="Start Page"/>
    <command id="org.phasewright.workbench.install" name="Install New Software"/>
    <command id="org.phasewright.workbench.plugins" name="Installed Plug-ins"/>
    <command id="org.phasewright.workbench.about" name="About Phasewright"/>
  </extension>
  <extension point="org.eclipse.ui.services">
    <sourceProvider provider="org.phasewright.workbench.commands.FeederState">
      <variable name="org.phasewright.workbench.state" priorityLevel="workbench"/>
    </sourceProvider>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.phasewright.workbench.when.feeder">
      <with variable="org.phasewright.workbench.state"><iterate operator="or" ifEmpty="false"><equals value="feeder"/></iterate></with>
    </definition>
    <definition id="org.phasewright.workbench.when.plan">
      <with variable="org.phasewright.workbench.state"><iterate operator="or" ifEmpty="false"><equals value="plan"/></iterate></with>
    </definition>
    <definition id="org.phasewright.workbench.when.printable">
      <with variable="org.phasewright.workbench.state"><iterate operator="or" ifEmpty="false"><equals value="printable"/></iterate></with>
    </definition>
    <definition id="org.phasewright.workbench.when.chosen">
      <with variable="org.phasewright.workbench.state"><iterate operator="or" ifEmpty="false"><equals value="chosen"/></iterate></with>
    </definition>
    <definition id="org.phasewright.workbench.when.unkept">
      <with variable="org.phasewright.workbench.state"><iterate operator="or" ifEmpty="false"><equals value="unkept"/></iterate></with>
    </definition>
    <definition id="org.phasewright.workbench.when.comparable">
      <with variable="org.phasewright.workbench.state"><iterate operator="or" ifEmpty="false"><equals value="comparable"/></iterate></with>
    </definition>
    <definition id="org.phasewright.workbench.when.undo">
      <with variable="org.phasewright.workbench.state"><iterate operator="or" ifEmpty="false"><equals value="undo"/></iterate></with>
    </definition>
    <definition id="org.phasewright.workbench.when.redo">
      <with variable="org.phasewright.workbench.state"><iterate operator="or" ifEmpty="false"><equals value="redo"/></iterate></with>
    </definition>
    <definition id="org.phasewright.workbench.when.element">
      <with variable="org.phasewright.workbench.state"><iterate operator="or" ifEmpty="false"><equals value="element"/></iterate></with>
    </definition>
    <definition id="org.phasewright.workbench.when.symbols">
      <with variable="org.phasewright.workbench.state"><iterate operator="or" ifEmpty="false"><equals value="symbols"/></iterate></with>
    </definition>
    <definition id="org.phasewright.workbench.when.applicable">
      <with variable="org.phasewright.workbench.state"><iterate operator="or" ifEmpty="false"><equals value="applicable"/></iterate></with>
    </definition>
    <definition id="org.phasewright.workbench.when.running">
      <with variable="org.phasewright.workbench.state"><iterate operator="or" ifEmpty="false"><equals value="running"/></iterate></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.phasewright.workbench.new" class="org.phasewright.workbench.commands.FileHandler"/>
    <handler commandId="org.phasewright.workbench.open" class="org.phasewright.workbench.commands.FileHandler"/>
    <handler commandId="org.phasewright.workbench.openFolder" class="org.phasewright.workbench.commands.FileHandler"/>
    <handler commandId="org.phasewright.workbench.import" class="org.phasewright.workbench.commands.FileHandler"/>
    <handler commandId="org.phasewright.workbench.readings" class="org.phasewright.workbench.commands.FileHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.templates" class="org.phasewright.workbench.commands.FileHandler"/>
    <handler commandId="org.phasewright.workbench.save" class="org.phasewright.workbench.commands.FileHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.saveAs" class="org.phasewright.workbench.commands.FileHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.close" class="org.phasewright.workbench.commands.FileHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.export" class="org.phasewright.workbench.commands.FileHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.workOrder" class="org.phasewright.workbench.commands.FileHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.printable"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.quit" class="org.phasewright.workbench.commands.FileHandler"/>
    <handler commandId="org.phasewright.workbench.undo" class="org.phasewright.workbench.commands.EditHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.undo"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.redo" class="org.phasewright.workbench.commands.EditHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.redo"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.cut" class="org.phasewright.workbench.commands.EditHandler"/>
    <handler commandId="org.phasewright.workbench.copy" class="org.phasewright.workbench.commands.EditHandler"/>
    <handler commandId="org.phasewright.workbench.paste" class="org.phasewright.workbench.commands.EditHandler"/>
    <handler commandId="org.phasewright.workbench.delete" class="org.phasewright.workbench.commands.EditHandler"/>
    <handler commandId="org.phasewright.workbench.selectAll" class="org.phasewright.workbench.commands.EditHandler"/>
    <handler commandId="org.phasewright.workbench.find" class="org.phasewright.workbench.commands.EditHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.library" class="org.phasewright.workbench.commands.EditHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.move" class="org.phasewright.workbench.commands.EditHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.element"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.zoomIn" class="org.phasewright.workbench.commands.DiagramHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.zoomOut" class="org.phasewright.workbench.commands.DiagramHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.fit" class="org.phasewright.workbench.commands.DiagramHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.tree" class="org.phasewright.workbench.commands.DiagramHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.map" class="org.phasewright.workbench.commands.DiagramHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.row" class="org.phasewright.workbench.commands.DiagramHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.symbols"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.column" class="org.phasewright.workbench.commands.DiagramHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.symbols"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.palette" class="org.phasewright.workbench.commands.DiagramHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.colour" class="org.phasewright.workbench.commands.DiagramHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.flip" class="org.phasewright.workbench.commands.DiagramHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.plan"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.upstream" class="org.phasewright.workbench.commands.DiagramHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.element"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.downstream" class="org.phasewright.workbench.commands.DiagramHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.element"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.flow" class="org.phasewright.workbench.commands.StudyHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.balance" class="org.phasewright.workbench.commands.StudyHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.apply" class="org.phasewright.workbench.commands.StudyHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.applicable"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.keep" class="org.phasewright.workbench.commands.StudyHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.unkept"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.assess" class="org.phasewright.workbench.commands.StudyHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.chosen"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.compare" class="org.phasewright.workbench.commands.StudyHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.comparable"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.study" class="org.phasewright.workbench.commands.StudyHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.importMoves" class="org.phasewright.workbench.commands.FileHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.allocate" class="org.phasewright.workbench.commands.StudyHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.robustness" class="org.phasewright.workbench.commands.StudyHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.printable"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.cancel" class="org.phasewright.workbench.commands.StudyHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.running"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.limits" class="org.phasewright.workbench.commands.StudyHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.settings" class="org.phasewright.workbench.commands.StudyHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.show" class="org.phasewright.workbench.commands.WindowHandler"/>
    <handler commandId="org.phasewright.workbench.editor" class="org.phasewright.workbench.commands.WindowHandler"/>
    <handler commandId="org.phasewright.workbench.nextPage" class="org.phasewright.workbench.commands.WindowHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.previousPage" class="org.phasewright.workbench.commands.WindowHandler">
      <enabledWhen><reference definitionId="org.phasewright.workbench.when.feeder"/></enabledWhen>
    </handler>
    <handler commandId="org.phasewright.workbench.maximise" class="org.phasewright.workbench.commands.WindowHandler"/>
    <handler commandId="org.phasewright.workbench.reset" class="org.phasewright.workbench.commands.WindowHandler"/>
    <handler commandId="org.phasewright.workbench.preferences" class="org.phasewright.workbench.commands.WindowHandler"/>
    <handler commandId="org.phasewright.workbench.manual" class="org.phasewright.workbench.commands.WindowHandler"/>
    <handler commandId="org.phasewright.workbench.start" class="org.phasewright.workbench.commands.WindowHandler"/>
    <handler commandId="org.phasewright.workbench.install" class="org.phasewright.workbench.commands.WindowHandler"/>
    <handler commandId="org.phasewright.workbench.plugins" class="org.phasewright.workbench.commands.WindowHandler"/>
    <handler commandId="org.phasewright.workbench.about" class="org.phasewright.workbench.commands.WindowHandler"/>
  </extension>
  <!-- The identifiers are not those of the IDE's menus, to which the libraries would add their own items. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="feederFile" label="File" mnemonic="F">
        <command commandId="org.phasewright.workbench.new" label="New" mnemonic="N"/>
        <command commandId="org.phasewright.workbench.open" label="Open…" mnemonic="O"/>
        <command commandId="org.phasewright.workbench.openFolder" label="Open Folder…" mnemonic="F"/>
        <menu id="org.phasewright.workbench.recent" label="Open Recent" mnemonic="R">
          <dynamic id="org.phasewright.workbench.recentItems" class="org.phasewright.workbench.commands.ChangingItems"/>
        </menu>
        <menu id="org.phasewright.workbench.examples" label="Open Example" mnemonic="E">
          <dynamic id="org.phasewright.workbench.exampleItems" class="org.phasewright.workbench.commands.ChangingItems"/>
        </menu>
        <command commandId="org.phasewright.workbench.import" label="Import Tables…" mnemonic="I"/>
        <command commandId="org.phasewright.workbench.readings" label="Import Meter Readings…" mnemonic="M"/>
        <command commandId="org.phasewright.workbench.importMoves" label="Import Moves…" mnemonic="v"/>
        <command commandId="org.phasewright.workbench.templates" label="Save Empty Templates…" mnemonic="T"/>
        <separator name="save" visible="true"/>
        <command commandId="org.phasewright.workbench.close" label="Close" mnemonic="C"/>
        <command commandId="org.phasewright.workbench.save" label="Save" mnemonic="S"/>
        <command commandId="org.phasewright.workbench.saveAs" label="Save As…" mnemonic="A"/>
        <separator name="output" visible="true"/>
        <menu id="org.phasewright.workbench.exports" label="Export" mnemonic="x">
          <dynamic id="org.phasewright.workbench.exportItems" class="org.phasewright.workbench.commands.ChangingItems"/>
          <separator name="additions" visible="true"/>
        </menu>
        <command commandId="org.phasewright.workbench.workOrder" label="Print Work Order…" mnemonic="P"/>
        <separator name="additions" visible="true"/>
        <separator name="quit" visible="true"/>
        <command commandId="org.phasewright.workbench.quit" label="Quit" mnemonic="Q"/>
      </menu>
      <menu id="feederEdit" label="Edit" mnemonic="E">
        <dynamic id="org.phasewright.workbench.undoItems" class="org.phasewright.workbench.commands.ChangingItems"/>
        <separator name="clipboard" visible="true"/>
        <command commandId="org.phasewright.workbench.cut" label="Cut" mnemonic="t"/>
        <command commandId="org.phasewright.workbench.copy" label="Copy" mnemonic="C"/>
        <command commandId="org.phasewright.workbench.paste" label="Paste" mnemonic="P"/>
        <command commandId="org.phasewright.workbench.delete" label="Delete" mnemonic="D"/>
        <separator name="select" visible="true"/>
        <command commandId="org.phasewright.workbench.selectAll" label="Select All" mnemonic="A"/>
        <command commandId="org.phasewright.workbench.find" label="Find by Name" mnemonic="F"/>
        <separator name="elements" visible="true"/>
        <command commandId="org.phasewright.workbench.move" label="Move to Phase…" mnemonic="M"/>
        <command commandId="org.phasewright.workbench.library" label="Pick from Library…" mnemonic="L"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="diagram" label="Diagram" mnemonic="D">
        <menu id="org.phasewright.workbench.colours" label="Colour By" mnemonic="B">
          <command commandId="org.phasewright.workbench.colour" label="Nothing" mnemonic="N"><parameter name="by" value="none"/></command>
          <command commandId="org.phasewright.workbench.colour" label="Phase" mnemonic="P"><parameter name="by" value="phase"/></command>
          <command commandId="org.phasewright.workbench.colour" label="Voltage" mnemonic="V"><parameter name="by" value="voltage"/></command>
          <command commandId="org.phasewright.workbench.colour" label="Loading" mnemonic="L"><parameter name="by" value="loading"/></command>
          <command commandId="org.phasewright.workbench.colour" label="Current" mnemonic="C"><parameter name="by" value="current"/></command>
          <command commandId="org.phasewright.workbench.colour" label="Voltage Unbalance" mnemonic="U"><parameter name="by" value="unbalance"/></command>
        </menu>
        <command commandId="org.phasewright.workbench.flip" label="Before or After the Plan" mnemonic="A"/>
        <separator name="trace" visible="true"/>
        <command commandId="org.phasewright.workbench.upstream" label="Trace Upstream" mnemonic="U"/>
        <command commandId="org.phasewright.workbench.downstream" label="Trace Downstream" mnemonic="D"/>
        <separator name="zoom" visible="true"/>
        <command commandId="org.phasewright.workbench.zoomIn" label="Zoom In" mnemonic="I"/>
        <command commandId="org.phasewright.workbench.zoomOut" label="Zoom Out" mnemonic="O"/>
        <command commandId="org.phasewright.workbench.fit" label="Fit to Window" mnemonic="F"/>
        <separator name="arrange" visible="true"/>
        <command commandId="org.phasewright.workbench.palette" label="Show or Fold the Palette" mnemonic="P"/>
        <command commandId="org.phasewright.workbench.tree" label="Arrange as a Tree" mnemonic="T"/>
        <command commandId="org.phasewright.workbench.map" label="Arrange on Map Coordinates" mnemonic="M"/>
        <command commandId="org.phasewright.workbench.row" label="Align in a Row" mnemonic="R"/>
        <command commandId="org.phasewright.workbench.column" label="Align in a Column" mnemonic="C"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="study" label="Study" mnemonic="S">
        <command commandId="org.phasewright.workbench.allocate" label="Allocate Loads…" mnemonic="L"/>
        <separator name="run" visible="true"/>
        <command commandId="org.phasewright.workbench.flow" label="Solve Power Flow" mnemonic="F"/>
        <command commandId="org.phasewright.workbench.balance" label="Balance" mnemonic="B"/>
        <command commandId="org.phasewright.workbench.keep" label="Keep Plan" mnemonic="K"/>
        <command commandId="org.phasewright.workbench.assess" label="Assess Plan Again" mnemonic="g"/>
        <command commandId="org.phasewright.workbench.compare" label="Compare Plans…" mnemonic="m"/>
        <command commandId="org.phasewright.workbench.robustness" label="Will the Plan Hold?…" mnemonic="H"/>
        <command commandId="org.phasewright.workbench.apply" label="Apply Plan" mnemonic="A"/>
        <command commandId="org.phasewright.workbench.cancel" label="Cancel Study" mnemonic="C"/>
        <separator name="plugins" visible="true"/>
        <dynamic id="org.phasewright.workbench.studyItems" class="org.phasewright.workbench.commands.ChangingItems"/>
        <separator name="additions" visible="true"/>
        <separator name="settings" visible="true"/>
        <command commandId="org.phasewright.workbench.limits" label="Limits of the Feeder" mnemonic="i"/>
        <command commandId="org.phasewright.workbench.settings" label="Solvers and Settings…" mnemonic="S"/>
      </menu>
      <separator name="additions"/>
      <menu id="phasewrightWindow" label="Window" mnemonic="W">
        <command commandId="org.phasewright.workbench.editor" label="Editor" mnemonic="E"/>
        <command commandId="org.phasewright.workbench.show" label="Problems" mnemonic="r"><parameter name="view" value="org.phasewright.workbench.problems"/></command>
        <command commandId="org.phasewright.workbench.show" label="Power Flow" mnemonic="F"><parameter name="view" value="org.phasewright.workbench.flow"/></command>
        <command commandId="org.phasewright.workbench.show" label="Balancing" mnemonic="B"><parameter name="view" value="org.phasewright.workbench.balance"/></command>
        <command commandId="org.phasewright.workbench.show" label="Kept Plans" mnemonic="K"><parameter name="view" value="org.phasewright.workbench.kept"/></command>
        <command commandId="org.phasewright.workbench.show" label="Properties" mnemonic="P"><parameter name="view" value="org.phasewright.workbench.properties"/></command>
        <command commandId="org.phasewright.workbench.show" label="Outline" mnemonic="O"><parameter name="view" value="org.phasewright.workbench.outline"/></command>
        <separator name="pages" visible="true"/>
        <command commandId="org.phasewright.workbench.nextPage" label="Next Page" mnemonic="N"/>
        <command commandId="org.phasewright.workbench.previousPage" label="Previous Page" mnemonic="v"/>
        <separator name="layout" visible="true"/>
        <command commandId="org.phasewright.workbench.maximise" label="Maximise or Restore" mnemonic="M"/>
        <command commandId="org.phasewright.workbench.reset" label="Reset Window Layout" mnemonic="L"/>
        <separator name="additions" visible="true"/>
        <separator name="preferences" visible="true"/>
        <command commandId="org.phasewright.workbench.preferences" label="Preferences…" mnemonic="c"/>
      </menu>
      <menu id="phasewrightHelp" label="Help" mnemonic="H">
        <command commandId="org.phasewright.workbench.manual" label="Manual" mnemonic="M"/>
        <command commandId="org.phasewright.workbench.start" label="Start Page" mnemonic="S"/>
        <separator name="plugins" visible="true"/>
        <command commandId="org.phasewright.workbench.install" label="Install New Software…" mnemonic="I"/>
        <command commandId="org.phasewright.workbench.plugins" label="Installed Plug-ins…" mnemonic="P"/>
        <separator name="additions" visible="true"/>
        <separator name="about" visible="true"/>
        <command commandId="org.phasewright.workbench.about" label="About Phasewright" mnemonic="A"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.phasewright.workbench.tools.file">
        <command commandId="org.phasewright.workbench.new" icon="platform:/plugin/org.phasewright.editor/icons/new.svg"/>
        <command commandId="org.phasewright.workbench.open" icon="platform:/plugin/org.phasewright.editor/icons/open.svg"/>
        <command commandId="org.phasewright.workbench.save" icon="platform:/plugin/org.phasewright.editor/icons/save.svg"/>
      </toolbar>
      <toolbar id="org.phasewright.workbench.tools.edit">
        <command commandId="org.phasewright.workbench.undo" icon="platform:/plugin/org.phasewright.editor/icons/undo.svg"/>
        <command commandId="org.phasewright.workbench.redo" icon="platform:/plugin/org.phasewright.editor/icons/redo.svg"/>
      </toolbar>
      <toolbar id="org.phasewright.workbench.tools.diagram">
        <command commandId="org.phasewright.workbench.zoomIn" icon="platform:/plugin/org.phasewright.editor/icons/zoomIn.svg"/>
        <command commandId="org.phasewright.workbench.zoomOut" icon="platform:/plugin/org.phasewright.editor/icons/zoomOut.svg"/>
        <command commandId="org.phasewright.workbench.fit" icon="platform:/plugin/org.phasewright.editor/icons/fit.svg"/>
        <command commandId="org.phasewright.workbench.find" icon="platform:/plugin/org.phasewright.editor/icons/find.svg"/>
      </toolbar>
      <toolbar id="org.phasewright.workbench.tools.study">
        <command commandId="org.phasewright.workbench.flow" icon="platform:/plugin/org.phasewright.editor/icons/flow.svg" label="Solve" mode="FORCE_TEXT"/>
        <command commandId="org.phasewright.workbench.balance" icon="platform:/plugin/org.phasewright.editor/icons/balance.svg" label="Balance" mode="FORCE_TEXT"/>
        <command commandId="org.phasewright.workbench.move" icon="platform:/plugin/org.phasewright.editor/icons/move.svg" label="Move to Phase" mode="FORCE_TEXT"/>
        <command commandId="org.phasewright.workbench.apply" icon="platform:/plugin/org.phasewright.editor/icons/apply.svg" label="Apply Plan" mode="FORCE_TEXT"/>
        <command commandId="org.phasewright.workbench.workOrder" icon="platform:/plugin/org.phasewright.editor/icons/workOrder.svg" label="Work Order" mode="FORCE_TEXT"/>
        <separator name="additions"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.phasewright.editor.diagram?after=study">
      <command commandId="org.phasewright.workbench.move" label="Move to Phase…"/>
      <command commandId="org.phasewright.workbench.upstream" label="Trace Upstream"/>
      <command commandId="org.phasewright.workbench.downstream" label="Trace Downstream"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.phasewright.workbench.planning" name="Prices and Units" class="org.phasewright.workbench.PlanningPreferences"/>
    <!-- Never shown. Equinox files a page under it, and logs an error if it is missing. -->
    <page id="org.eclipse.ui.preferencePages.Workbench" name="General" class="org.phasewright.workbench.PlanningPreferences"/>
  </extension>
  <!-- A scheme without a parent: the keys of the Eclipse IDE mean nothing here. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.phasewright.workbench.keys" name="Phasewright"/>
    <key commandId="org.phasewright.workbench.new" schemeId="org.phasewright.workbench.keys" sequence="M1+N"/>
    <key commandId="org.phasewright.workbench.open" schemeId="org.phasewright.workbench.keys" sequence="M1+O"/>
    <key commandId="org.phasewright.workbench.quit" schemeId="org.phasewright.workbench.keys" sequence="M1+Q"/>
    <key commandId="org.phasewright.workbench.save" schemeId="org.phasewright.workbench.keys" sequence="M1+S"/>
    <key commandId="org.phasewright.workbench.saveAs" schemeId="org.phasewright.workbench.keys" sequence="M1+M2+S"/>
    <key commandId="org.phasewright.workbench.close" schemeId="org.phasewright.workbench.keys" sequence="M1+W"/>
    <key commandId="org.phasewright.workbench.undo" schemeId="org.phasewright.workbench.keys" sequence="M1+Z"/>
    <key commandId="org.phasewright.workbench.redo" schemeId="org.phasewright.workbench.keys" sequence="M1+M2+Z"/>
    <key commandId="org.phasewright.workbench.redo" schemeId="org.phasewright.workbench.keys" sequence="M1+Y"/>
    <key commandId="org.phasewright.workbench.cut" schemeId="org.phasewright.workbench.keys" sequence="M1+X"/>
    <key commandId="org.phasewright.workbench.copy" schemeId="org.phasewright.workbench.keys" sequence="M1+C"/>
    <key commandId="org.phasewright.workbench.paste" schemeId="org.phasewright.workbench.keys" sequence="M1+V"/>
    <key commandId="org.phasewright.workbench.selectAll" schemeId="org.phasewright.workbench.keys" sequence="M1+A"/>
    <key commandId="org.phasewright.workbench.find" schemeId="org.phasewright.workbench.keys" sequence="M1+F"/>
    <key commandId="org.phasewright.workbench.zoomIn" schemeId="org.phasewright.workbench.keys" sequence="M1+="/>
    <key commandId="org.phasewright.workbench.zoomIn" schemeId="org.phasewright.workbench.keys" sequence="M1++"/>
    <key commandId="org.phasewright.workbench.zoomOut" schemeId="org.phasewright.workbench.keys" sequence="M1+-"/>
    <key commandId="org.phasewright.workbench.fit" schemeId="org.phasewright.workbench.keys" sequence="M1+0"/>
    <key commandId="org.phasewright.workbench.flow" schemeId="org.phasewright.workbench.keys" sequence="F5"/>
    <key commandId="org.phasewright.workbench.balance" schemeId="org.phasewright.workbench.keys" sequence="F6"/>
    <key commandId="org.phasewright.workbench.import" schemeId="org.phasewright.workbench.keys" sequence="M1+I"/>
    <key commandId="org.phasewright.workbench.apply" schemeId="org.phasewright.workbench.keys" sequence="F7"/>
    <key commandId="org.phasewright.workbench.workOrder" schemeId="org.phasewright.workbench.keys" sequence="M1+P"/>
    <key commandId="org.phasewright.workbench.move" schemeId="org.phasewright.workbench.keys" sequence="M1+M"/>
    <key commandId="org.phasewright.workbench.flip" schemeId="org.phasewright.workbench.keys" sequence="M1+B"/>
    <key commandId="org.phasewright.workbench.upstream" schemeId="org.phasewright.workbench.keys" sequence="M1+U"/>
    <key commandId="org.phasewright.workbench.downstream" schemeId="org.phasewright.workbench.keys" sequence="M1+D"/>
    <key commandId="org.phasewright.workbench.manual" schemeId="org.phasewright.workbench.keys" sequence="F1"/>
    <key commandId="org.phasewright.workbench.editor" schemeId="org.phasewright.workbench.keys" sequence="F12"/>
    <key commandId="org.phasewright.workbench.preferences" schemeId="org.phasewright.workbench.keys" sequence="M1+,"/>
    <key commandId="org.phasewright.workbench.nextPage" schemeId="org.phasewright.workbench.keys" sequence="M3+PAGE_DOWN"/>
    <key commandId="org.phasewright.workbench.previousPage" schemeId="org.phasewright.workbench.keys" sequence="M3+PAGE_UP"/>
    <key commandId="org.phasewright.workbench.maximise" schemeId="org.phasewright.workbench.keys" sequence="F11"/>
    <key commandId="org.phasewright.workbench.show" schemeId="org.phasewright.workbench.keys" sequence="M1+1"><parameter id="view" value="org.phasewright.workbench.problems"/></key>
    <key commandId="org.phasewright.workbench.show" schemeId="org.phasewright.workbench.keys" sequence="M1+2"><parameter id="view" value="org.phasewright.workbench.flow"/></key>
    <key commandId="org.phasewright.workbench.show" schemeId="org.phasewright.workbench.keys" sequence="M1+3"><parameter id="view" value="org.phasewright.workbench.balance"/></key>
    <key commandId="org.phasewright.workbench.show" schemeId="org.phasewright.workbench.keys" sequence="M1+4"><parameter id="view" value="org.phasewright.workbench.properties"/></key>
    <key commandId="org.phasewright.workbench.show" schemeId="org.phasewright.workbench.keys" sequence="M1+5"><parameter id="view" value="org.phasewright.workbench.outline"/></key>
    <key commandId="org.phasewright.workbench.show" schemeId="org.phasewright.workbench.keys" sequence="M1+6"><parameter id="view" value="org.phasewright.workbench.kept"/></key>
  </extension>
</plugin>
