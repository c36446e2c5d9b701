<?xml version="1.0" encoding="UTF-8"?>
<!-- Domains and constraints start before the solver, so that an application finds them when it is given that. -->
<features xmlns="http://karaf.apache.org/xmlns/features/v1.6.0" name="pith-${project.version}">
  <feature name="pith-core" version="${project.version}" description="The solver, with no domain">
    <!-- Declarative Services, unless the server has it. -->
    <bundle dependency="true" start-level="30">mvn:org.osgi/org.osgi.util.function/1.2.0</bundle>
    <bundle dependency="true" start-level="30">mvn:org.osgi/org.osgi.util.promise/1.3.0</bundle>
    <bundle dependency="true" start-level="30">mvn:org.osgi/org.osgi.service.component/1.5.1</bundle>
    <bundle dependency="true" start-level="30">mvn:org.apache.felix/org.apache.felix.scr/2.2.12</bundle>
    <bundle start-level="60">mvn:org.pithsolver/pith-kernel/${project.version}</bundle>
    <bundle start-level="60">mvn:org.pithsolver/pith-api/${project.version}</bundle>
    <bundle start-level="60">mvn:org.pithsolver/pith-clause/${project.version}</bundle>
    <bundle start-level="60">mvn:org.pithsolver/pith-model/${project.version}</bundle>
    <bundle start-level="70">mvn:org.pithsolver/pith-search/${project.version}</bundle>
  </feature>

  <feature name="pith" version="${project.version}" description="The solver with its standard domains and constraints">
    <feature version="${project.version}">pith-core</feature>
    <bundle start-level="60">mvn:org.pithsolver/pith-bool/${project.version}</bundle>
    <bundle start-level="60">mvn:org.pithsolver/pith-fd/${project.version}</bundle>
    <bundle start-level="60">mvn:org.pithsolver/pith-set/${project.version}</bundle>
    <bundle start-level="60">mvn:org.pithsolver/pith-globals/${project.version}</bundle>
    <bundle start-level="60">mvn:org.pithsolver/pith-real-api/${project.version}</bundle>
    <bundle start-level="60">mvn:org.pithsolver/pith-real/${project.version}</bundle>
  </feature>

  <feature name="pith-sparse" version="${project.version}" description="The integer domain on sparse sets">
    <feature version="${project.version}">pith-core</feature>
    <bundle start-level="60">mvn:org.pithsolver/pith-sparse/${project.version}</bundle>
  </feature>

  <feature name="pith-flatzinc" version="${project.version}" description="FlatZinc, MiniZinc and the shell commands">
    <feature version="${project.version}">pith</feature>
    <bundle start-level="70">mvn:org.pithsolver/pith-flatzinc/${project.version}</bundle>
    <bundle start-level="70">mvn:org.pithsolver/pith-command/${project.version}</bundle>
    <bundle start-level="70">mvn:org.pithsolver/pith-shell/${project.version}</bundle>
  </feature>
</features>
