<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Linear Bearing</name>
  <description>Ball bushings, plain bushes, shafts and profile rails from makers' tables. Finds them in your machine, shows life, deflection and natural frequency on the model with its frame and drive, says what to change, and makes a bill of materials.</description>
  <version>0.3.0</version>
  <date>2026-12-20</date>
  <maintainer email="maintainers@users.noreply.linearbearing.example">Linearbearing maintainers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>icons/workbench.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <tag>linear motion</tag>
  <tag>bearing</tag>
  <tag>shaft</tag>
  <tag>bom</tag>
  <content>
    <workbench>
      <classname>LinearBearingWorkbench</classname>
      <subdirectory>./</subdirectory>
      <!-- No dependency on PyYAML, which FreeCAD bundles: the Addon Manager would try "import pyyaml" and call it missing. -->
      <depend>numpy</depend>
    </workbench>
  </content>
</package>
