package org.auscult.exchange.fhir;

import java.net.URI;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.auscult.base.Setting;

/** One record system. Its address has no slash at the end. */
record FhirServer(URI address, Credentials credentials) {

    private static final Pattern SAFE = Pattern.compile(
            "(https://[a-zA-Z0-9.-]+|http://(127(\\.\\d{1,3}){3}|localhost|\\[::1]))(:\\d{1,5})?(/[\\w./~:=+-]*)?");
    private static final String SCOPE =
            "system/Patient.read system/DiagnosticReport.* system/Observation.* system/DocumentReference.*";

    /** Refuses a wrong variable by its name, and without its value, which may hold a secret. */
    static FhirServer from(Map<String, String> environment) {
        URI address = URI.create(Setting.AUSCULT_FHIR_URL
                .in(environment)
                .filter(FhirServer::isSafe)
                .orElseThrow(() -> Setting.AUSCULT_FHIR_URL.refusal(
                        "must be an https address, or http on this machine, without a user name or a query."))
                .replaceFirst("/+$", ""));
        Optional<Path> token = Setting.AUSCULT_FHIR_TOKEN_FILE.in(environment).map(Path::of);
        Optional<Path> key = Setting.AUSCULT_FHIR_KEY_FILE.in(environment).map(Path::of);
        Optional<String> client = Setting.AUSCULT_FHIR_CLIENT_ID.in(environment);
        if (key.isPresent() != client.isPresent() || (key.isPresent() && token.isPresent())) {
            throw Setting.AUSCULT_FHIR_CLIENT_ID.refusal(
                    "and AUSCULT_FHIR_KEY_FILE are set together, and without AUSCULT_FHIR_TOKEN_FILE.");
        }

        String scope = Setting.AUSCULT_FHIR_SCOPE.in(environment).orElse(SCOPE);
        return new FhirServer(
                address,
                key.isPresent()
                        ? new SmartCredentials(address, client.orElseThrow(), key.get(), scope)
                        : token.map(Credentials::inFile).orElse(Credentials.NONE));
    }

    /** Whether secrets and patients' data may be sent there. */
    static boolean isSafe(String address) {
        return SAFE.matcher(address).matches();
    }
}
