<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- Bundles, features and sites need no pom.xml of their own. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>4.0.13</version>
  </extension>
</extensions>
