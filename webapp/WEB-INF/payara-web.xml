<?xml version="1.0" encoding="UTF-8"?>
<payara-web-app>
  <context-root>/</context-root>
  <!-- No library but PrimeFaces has components, and scanning the others doubles the time to start. -->
  <scanning-exclude>*</scanning-exclude>
  <scanning-include>primefaces*</scanning-include>
</payara-web-app>
