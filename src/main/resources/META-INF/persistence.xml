<?xml version="1.0" encoding="UTF-8"?>
<persistence xmlns="https://jakarta.ee/xml/ns/persistence" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
             xsi:schemaLocation="https://jakarta.ee/xml/ns/persistence https://jakarta.ee/xml/ns/persistence/persistence_3_2.xsd"
             version="3.2">
  <persistence-unit name="auscult">
    <provider>org.hibernate.jpa.HibernatePersistenceProvider</provider>
    <jta-data-source>java:app/jdbc/auscult</jta-data-source>
    <class>org.auscult.access.account.Account</class>
    <class>org.auscult.access.account.ApiToken</class>
    <class>org.auscult.access.account.Clinic</class>
    <class>org.auscult.access.account.Invitation</class>
    <class>org.auscult.clinic.analysis.StoredAnalysis</class>
    <class>org.auscult.annotation.AnnotationOutcome</class>
    <class>org.auscult.annotation.Submission</class>
    <class>org.auscult.annotation.Worksheet</class>
    <class>org.auscult.annotation.campaign.Campaign</class>
    <class>org.auscult.annotation.label.SoundLabel</class>
    <class>org.auscult.clinic.exam.Exam</class>
    <class>org.auscult.clinic.inbox.InboxFile</class>
    <class>org.auscult.clinic.patient.Patient</class>
    <class>org.auscult.clinic.question.Question</class>
    <class>org.auscult.clinic.recording.Recording</class>
    <class>org.auscult.clinic.report.Retraction</class>
    <class>org.auscult.clinic.report.SignedReport</class>
    <class>org.auscult.clinic.report.ReportFile</class>
    <class>org.auscult.clinic.report.TrainingRelease</class>
    <class>org.auscult.clinic.review.Review</class>
    <class>org.auscult.exchange.outbox.Delivery</class>
    <class>org.auscult.lab.comparison.ModelCheck</class>
    <class>org.auscult.lab.comparison.ModelComparison</class>
    <class>org.auscult.lab.dataset.CuratedDataset</class>
    <class>org.auscult.lab.dataset.DatasetVersion</class>
    <class>org.auscult.lab.dataset.Exclusion</class>
    <class>org.auscult.lab.dataset.VersionMember</class>
    <class>org.auscult.lab.erasure.Erasure</class>
    <class>org.auscult.lab.imports.DatasetImport</class>
    <class>org.auscult.lab.imports.ImportItem</class>
    <class>org.auscult.lab.monitoring.TalliedReport</class>
    <class>org.auscult.lab.monitoring.TalliedResult</class>
    <class>org.auscult.lab.retraining.Retraining</class>
    <class>org.auscult.lab.retraining.StoredTrial</class>
    <class>org.auscult.registry.ModelChange</class>
    <class>org.auscult.registry.ModelFile</class>
    <class>org.auscult.registry.StoredModel</class>
    <class>org.auscult.registry.TaskMode</class>
    <exclude-unlisted-classes>true</exclude-unlisted-classes>
    <validation-mode>NONE</validation-mode>
    <properties>
      <property name="hibernate.hbm2ddl.auto" value="validate"/>
      <property name="hibernate.physical_naming_strategy"
                value="org.hibernate.boot.model.naming.PhysicalNamingStrategySnakeCaseImpl"/>
      <property name="hibernate.transaction.jta.platform"
                value="org.hibernate.engine.transaction.jta.platform.internal.GlassFishJtaPlatform"/>
      <!-- Limits a caller's queries to the caller's clinics. -->
      <property name="hibernate.session_factory.statement_inspector" value="org.auscult.base.SqlRewriter"/>
      <!-- A page's patients and accounts come in one query each, and not one for each row. -->
      <property name="hibernate.default_batch_fetch_size" value="200"/>
      <!-- Enhancement at deployment ends in a ClassCircularityError on Payara. -->
      <property name="hibernate.enhancer.enableDirtyTracking" value="false"/>
      <property name="hibernate.enhancer.enableLazyInitialization" value="false"/>
    </properties>
  </persistence-unit>
</persistence>
