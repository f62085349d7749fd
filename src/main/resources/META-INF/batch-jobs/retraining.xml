<?xml version="1.0" encoding="UTF-8"?>
<!-- An interrupted retraining gets a new job, whose steps skip what the database shows to be done. -->
<job id="retraining" xmlns="https://jakarta.ee/xml/ns/jakartaee" version="2.0" restartable="false">
  <properties>
    <property name="lease" value="#{jobParameters['lease']}"/>
  </properties>
  <step id="features">
    <batchlet ref="featuresStep"/>
    <next on="DONE" to="search"/>
  </step>
  <step id="search">
    <batchlet ref="searchStep"/>
    <next on="DONE" to="training"/>
  </step>
  <step id="training">
    <batchlet ref="trainingStep"/>
    <next on="DONE" to="registration"/>
  </step>
  <step id="registration">
    <batchlet ref="registrationStep"/>
  </step>
</job>
