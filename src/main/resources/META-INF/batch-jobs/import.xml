<?xml version="1.0" encoding="UTF-8"?>
<!-- Not restartable: progress is in the import's own tables, and a new job goes on from there. -->
<job id="import" xmlns="https://jakarta.ee/xml/ns/jakartaee" version="2.0" restartable="false">
  <properties>
    <property name="lease" value="#{jobParameters['lease']}"/>
  </properties>
  <step id="work">
    <batchlet ref="importBatchlet"/>
  </step>
</job>
