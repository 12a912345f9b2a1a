<?xml version="1.0" encoding="UTF-8"?>
<project name="archives" default="all">
  <property name="products" location="target/products/phasewright"/>
  <property name="folder" value="phasewright-${version}"/>

  <macrodef name="unix">
    <attribute name="platform"/>
    <attribute name="from"/>
    <sequential>
      <tar destfile="target/dist/${folder}-@{platform}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${products}/@{from}" prefix="${folder}" excludes="*.ini"/>
        <tarfileset dir="root" prefix="${folder}" includes="phasewright" filemode="755"/>
      </tar>
    </sequential>
  </macrodef>

  <target name="all">
    <mkdir dir="target/dist"/>
    <parallel threadsPerProcessor="1">
      <unix platform="linux-x86_64" from="linux/gtk/x86_64"/>
      <unix platform="linux-aarch64" from="linux/gtk/aarch64"/>
      <unix platform="macos-x86_64" from="macosx/cocoa/x86_64/Eclipse.app/Contents/Eclipse"/>
      <unix platform="macos-aarch64" from="macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
      <zip destfile="target/dist/${folder}-windows-x86_64.zip" level="1">
        <zipfileset dir="${products}/win32/win32/x86_64" prefix="${folder}" excludes="*.ini"/>
        <zipfileset dir="root" prefix="${folder}" includes="phasewright.cmd"/>
      </zip>
    </parallel>
  </target>
</project>
