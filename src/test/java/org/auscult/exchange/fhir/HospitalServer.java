package org.auscult.exchange.fhir;

import ca.uhn.fhir.context.FhirContext;
import ca.uhn.fhir.context.support.DefaultProfileValidationSupport;
import ca.uhn.fhir.rest.annotation.ConditionalUrlParam;
import ca.uhn.fhir.rest.annotation.IdParam;
import ca.uhn.fhir.rest.annotation.Read;
import ca.uhn.fhir.rest.annotation.RequiredParam;
import ca.uhn.fhir.rest.annotation.ResourceParam;
import ca.uhn.fhir.rest.annotation.Search;
import ca.uhn.fhir.rest.annotation.Transaction;
import ca.uhn.fhir.rest.annotation.TransactionParam;
import ca.uhn.fhir.rest.annotation.Update;
import ca.uhn.fhir.rest.api.MethodOutcome;
import ca.uhn.fhir.rest.param.TokenParam;
import ca.uhn.fhir.rest.server.FifoMemoryPagingProvider;
import ca.uhn.fhir.rest.server.IResourceProvider;
import ca.uhn.fhir.rest.server.RestfulServer;
import ca.uhn.fhir.rest.server.exceptions.InvalidRequestException;
import ca.uhn.fhir.rest.server.exceptions.UnprocessableEntityException;
import ca.uhn.fhir.validation.FhirValidator;
import ca.uhn.fhir.validation.ValidationResult;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.eclipse.jetty.ee11.servlet.ServletContextHandler;
import org.eclipse.jetty.ee11.servlet.ServletContextRequest;
import org.eclipse.jetty.ee11.servlet.ServletHolder;
import org.eclipse.jetty.server.Server;
import org.hl7.fhir.common.hapi.validation.support.CommonCodeSystemsTerminologyService;
import org.hl7.fhir.common.hapi.validation.support.InMemoryTerminologyServerValidationSupport;
import org.hl7.fhir.common.hapi.validation.support.ValidationSupportChain;
import org.hl7.fhir.common.hapi.validation.validator.FhirInstanceValidator;
import org.hl7.fhir.instance.model.api.IBaseResource;
import org.hl7.fhir.r4.model.Bundle;
import org.hl7.fhir.r4.model.DateType;
import org.hl7.fhir.r4.model.DiagnosticReport;
import org.hl7.fhir.r4.model.DocumentReference;
import org.hl7.fhir.r4.model.IdType;
import org.hl7.fhir.r4.model.Identifier;
import org.hl7.fhir.r4.model.Observation;
import org.hl7.fhir.r4.model.Patient;
import org.hl7.fhir.r4.model.Reference;
import org.hl7.fhir.r4.model.Resource;

/** A record system on 127.0.0.1, made of HAPI's server. It lists two patients on a page, and can be made to misbehave. */
public final class HospitalServer implements AutoCloseable {

    public static final String MRN_SYSTEM = "urn:oid:1.2.3.4.99";
    private static final FhirContext FHIR = FhirContext.forR4Cached();

    /** Loading the definitions takes many seconds. */
    static final class Validator {
        static final FhirValidator INSTANCE = FHIR.newValidator()
                .registerValidatorModule(new FhirInstanceValidator(new ValidationSupportChain(
                        new DefaultProfileValidationSupport(FHIR),
                        new InMemoryTerminologyServerValidationSupport(FHIR),
                        new CommonCodeSystemsTerminologyService(FHIR))));

        private Validator() {}
    }

    /** Takes the place of one answer. */
    public interface Fault {
        void answer(HttpServletRequest request, HttpServletResponse response) throws Exception;
    }

    /** For the next requests. */
    public final Queue<Fault> faults = new ConcurrentLinkedQueue<>();

    /** For the next transactions. */
    public final Queue<Fault> transactionFaults = new ConcurrentLinkedQueue<>();

    /** The report's status in each transaction that was carried out. */
    public final List<String> statuses = new CopyOnWriteArrayList<>();

    final List<String> authorizations = new CopyOnWriteArrayList<>();

    private final Map<String, Patient> patients = new ConcurrentSkipListMap<>();
    private final Map<String, Resource> records = new ConcurrentSkipListMap<>();
    private final CountDownLatch closing = new CountDownLatch(1);
    private final Server jetty = new Server(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    private volatile boolean validating;

    public HospitalServer() {
        var fhir = new RestfulServer(FHIR) {
            @Override
            protected void service(HttpServletRequest request, HttpServletResponse response)
                    throws ServletException, IOException {
                authorizations.add(String.valueOf(request.getHeader("Authorization")));
                Fault fault = faults.isEmpty() && request.getMethod().equals("POST")
                        ? transactionFaults.poll()
                        : faults.poll();
                if (fault == null) {
                    super.service(request, response);
                    return;
                }
                try {
                    fault.answer(request, response);
                } catch (Exception e) {
                    throw new ServletException(e);
                }
            }
        };
        fhir.registerProviders(
                new Operations(),
                new Updates(DiagnosticReport.class),
                new Updates(Observation.class),
                new Updates(DocumentReference.class));
        fhir.setPagingProvider(new FifoMemoryPagingProvider(100).setDefaultPageSize(2));
        var context = new ServletContextHandler();
        context.addServlet(new ServletHolder(fhir), "/fhir/*");
        jetty.setHandler(context);
        try {
            jetty.start();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }

    /** From now on, it refuses what is not valid. */
    public void validate() {
        Validator.INSTANCE.validateWithResult(new Observation().setStatus(Observation.ObservationStatus.FINAL));
        validating = true;
    }

    public String address() {
        return "http://127.0.0.1:" + jetty.getURI().getPort() + "/fhir";
    }

    /** The patient can be changed afterwards. */
    public Patient add(String mrn, String familyName, String born) {
        var patient = new Patient()
                .addIdentifier(new Identifier().setSystem(MRN_SYSTEM).setValue(mrn))
                .setBirthDateElement(new DateType(born));
        patient.addName().setFamily(familyName).addGiven("Test");
        patient.setId("p" + patients.size());
        patients.put(patient.getIdPart(), patient);
        return patient;
    }

    public <T extends Resource> List<T> heldFor(Patient patient, Class<T> type) {
        return records.values().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .filter(held -> FHIR.newTerser()
                        .getSinglePrimitiveValueOrNull(held, "subject.reference")
                        .equals("Patient/" + patient.getIdPart()))
                .toList();
    }

    public static Fault answer(int status, String json, String... headers) {
        return (request, response) -> {
            request.getInputStream().readAllBytes();
            response.setStatus(status);
            response.setContentType("application/fhir+json");
            for (int i = 0; i < headers.length; i += 2) {
                response.setHeader(headers[i], headers[i + 1]);
            }
            response.getWriter().write(json);
        };
    }

    public static Fault refusal(int status, String cause) {
        return answer(
                status,
                "{\"resourceType\": \"OperationOutcome\", \"issue\": [{\"severity\": \"error\", \"code\": \"processing\", \"diagnostics\": \"%s\"}]}"
                        .formatted(cause));
    }

    public Fault hang() {
        return (request, response) -> closing.await();
    }

    /** Carries out the transaction, and then cuts the connection. */
    public Fault loseTheAnswer() {
        return (request, response) -> {
            new Operations().transaction(FHIR.newJsonParser().parseResource(Bundle.class, request.getInputStream()));
            ServletContextRequest.getServletContextRequest(request)
                    .getConnectionMetaData()
                    .getConnection()
                    .getEndPoint()
                    .close();
        };
    }

    public final class Operations {

        @Search(type = Patient.class)
        public List<Patient> search(@RequiredParam(name = "identifier") TokenParam number) {
            return patients.values().stream()
                    .filter(patient -> patient.getIdentifier().stream()
                            .anyMatch(own -> own.getValue().equals(number.getValue())
                                    && (number.getSystem() == null
                                            || number.getSystem().equals(own.getSystem()))))
                    .toList();
        }

        @Read(type = Patient.class)
        public Patient read(@IdParam IdType id) {
            return patients.get(id.getIdPart());
        }

        /** Takes only conditional updates whose condition is the resource's own identifier, and whose references resolve. */
        @Transaction
        public Bundle transaction(@TransactionParam Bundle bundle) {
            bundle.getEntry().forEach(entry -> entry.getResource().setIdElement(null));
            if (validating) {
                ValidationResult result = Validator.INSTANCE.validateWithResult(bundle);
                if (!result.isSuccessful()) {
                    throw new UnprocessableEntityException(FHIR, result.toOperationOutcome());
                }
            }
            var outcome = new Bundle().setType(Bundle.BundleType.TRANSACTIONRESPONSE);
            Map<String, Resource> written = new HashMap<>();
            for (Bundle.BundleEntryComponent entry : bundle.getEntry()) {
                Resource resource = entry.getResource();
                Identifier own = FHIR.newTerser().getSingleValueOrNull(resource, "identifier", Identifier.class);
                String condition =
                        "%s?identifier=%s|%s".formatted(resource.fhirType(), own.getSystem(), own.getValue());
                boolean resolves =
                        FHIR.newTerser().getAllPopulatedChildElementsOfType(resource, Reference.class).stream()
                                .map(Reference::getReference)
                                .filter(Objects::nonNull)
                                .allMatch(target -> patients.containsKey(target.replace("Patient/", ""))
                                        || bundle.getEntry().stream()
                                                .anyMatch(other ->
                                                        other.getFullUrl().equals(target)));
                if (resource instanceof Patient
                        || !resolves
                        || entry.getRequest().getMethod() != Bundle.HTTPVerb.PUT
                        || !condition.equals(entry.getRequest().getUrl())) {
                    throw new InvalidRequestException(
                            "Not taken: " + entry.getRequest().getUrl());
                }
                outcome.addEntry().getResponse().setStatus(records.containsKey(condition) ? "200 OK" : "201 Created");
                written.put(condition, resource);
            }
            records.putAll(written);
            statuses.add(((DiagnosticReport) bundle.getEntryFirstRep().getResource())
                    .getStatus()
                    .toCode());
            return outcome;
        }
    }

    /** Makes the capability statement say what transactions do. */
    public record Updates(Class<? extends Resource> getResourceType) implements IResourceProvider {
        @Update
        @SuppressWarnings("DoNotCallSuggester")
        public MethodOutcome update(
                @IdParam IdType id, @ConditionalUrlParam String condition, @ResourceParam IBaseResource resource) {
            throw new InvalidRequestException("Only within a transaction");
        }
    }

    @Override
    public void close() {
        closing.countDown();
        try {
            jetty.stop();
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
