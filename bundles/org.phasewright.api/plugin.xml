<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="studies" name="Studies" schema="schema/studies.exsd"/>
</plugin>
