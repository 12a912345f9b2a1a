<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="validationRules" name="Validation rules" schema="schema/validationRules.exsd"/>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:phasewright:feeder" class="org.phasewright.model.FeederPackage" genModel="model/feeder.genmodel"/>
  </extension>
</plugin>
