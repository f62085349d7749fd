package org.auscult.exchange.fhir;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import org.auscult.access.account.Clinic;
import org.auscult.access.audit.Act;
import org.auscult.access.audit.AuditStore;
import org.auscult.access.audit.AuditTrail;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.clinic.question.Redaction;
import org.auscult.clinic.report.OutgoingReportRepository;
import org.auscult.clinic.report.OutgoingReportRepository.OutgoingReport;
import org.auscult.clinic.report.ReportChanged;
import org.auscult.clinic.report.SignedReport;
import org.auscult.exchange.outbox.Channel;
import org.auscult.exchange.outbox.Delivery;
import org.auscult.exchange.outbox.DeliveryException;
import org.auscult.exchange.outbox.Message;

/** Delivers each signature and retraction to the record system. A payload is "signed" or "retracted", a space, and the report's id. */
@ApplicationScoped
class ReportChannel extends Channel {

    static final String NAME = "fhir";
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final String RETRACTED = "retracted ";

    @Inject
    private FhirServers servers;

    @Inject
    private ReportDeliveryRepository deliveries;

    @Inject
    private OutgoingReportRepository reports;

    @Inject
    private AuditTrail trail;

    @Inject
    private Clock clock;

    @Override
    public String name() {
        return NAME;
    }

    /** So that a server that hangs does not hold up another clinic's at once. */
    @Override
    public int threads() {
        return 3;
    }

    /** A report that was signed before the clinic was connected is not sent just to be retracted. */
    void enqueue(@Observes ReportChanged change) {
        SignedReport report = change.report();
        UUID exam = report.getExam().getId();
        if (servers.serves(report.getExam().getPatient().getClinic().getId())
                && !(change.retracted() && deliveries.of(exam).isEmpty())) {
            sendInOrder(
                    change.retracted()
                            ? new Message(
                                    exam,
                                    "The retraction of version " + report.getNumber(),
                                    "",
                                    RETRACTED + report.getId())
                            : new Message(
                                    exam,
                                    "Version " + report.getNumber() + " of the report",
                                    "",
                                    "signed " + report.getId()));
        }
    }

    @Override
    protected void deliver(Delivery delivery) throws DeliveryException {
        String payload = delivery.getPayload();
        UUID id = UUID.fromString(payload.substring(payload.indexOf(' ') + 1));
        OutgoingReport report = reports.get(id, payload.startsWith(RETRACTED));
        Clinic clinic = report.patient().getClinic();
        try (var connection = new FhirConnection(servers.of(clinic.getId()), PATIENCE, clock)) {
            connection.maskErrorsBy(
                    errors -> Redaction.of(errors, report.patient().allDetails()));
            var finder = PatientFinder.of(clinic, connection);
            connection.transact(FhirReport.transaction(
                    report.version(), report.pdf(), recipientOf(report, finder).id()));
        }
        trail.recordAs(AuditStore.NOBODY, Act.EXPORTED_REPORT, id, "to the record system");
    }

    /** A report goes to the patient as they are now, so that a corrected number helps. A retraction first seeks them as they were signed for. */
    private static HospitalPatient recipientOf(OutgoingReport report, PatientFinder finder) throws DeliveryException {
        PatientDetails now = report.patient().getDetails();
        PatientDetails signed = report.version().content().patient();
        if (!report.version().stands()) {
            boolean known = finder.find(signed.mrn()).stream().anyMatch(found -> found.isBornOn(signed.birthDate()));
            return finder.identify(known ? signed : now);
        }
        HospitalPatient recipient = finder.identify(now);
        if (!recipient.active()) {
            throw DeliveryException.permanent("The patient's record is inactive in the record system.");
        }
        return recipient;
    }
}
