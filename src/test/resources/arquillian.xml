<?xml version="1.0" encoding="UTF-8"?>
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <!-- Payara listens on the loopback address only, but reports the machine's outer address as its own. -->
  <defaultProtocol type="Servlet 5.0">
    <property name="host">127.0.0.1</property>
  </defaultProtocol>
</arquillian>
