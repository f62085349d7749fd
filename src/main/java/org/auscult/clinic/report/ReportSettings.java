package org.auscult.clinic.report;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import java.util.Optional;
import org.auscult.access.account.Clinic;
import org.auscult.base.Setting;
import org.auscult.base.Text;
import org.jspecify.annotations.Nullable;

/**
 * What the environment says about reports.
 *
 * @param clinic the first clinic's name; empty if it is not set
 * @param mrnSystem the namespace of record numbers in FHIR; null if it is not set
 */
public record ReportSettings(String clinic, @Nullable URI mrnSystem) {

    public static ReportSettings current() {
        return from(Setting.environment());
    }

    /** Refuses a wrong variable by its name. */
    public static ReportSettings from(Map<String, String> environment) {
        return new ReportSettings(
                Text.optional(
                        Setting.AUSCULT_CLINIC_NAME.in(environment).orElse(""),
                        "value of " + Setting.AUSCULT_CLINIC_NAME,
                        200),
                Setting.AUSCULT_MRN_SYSTEM
                        .in(environment)
                        .map(ReportSettings::absoluteUri)
                        .orElse(null));
    }

    /** The setting is the first clinic's. Another's record numbers need a namespace of their own, since they can be the same. */
    public URI mrnSystemOf(Clinic patients) {
        return chosenMrnSystemOf(patients).orElse(patients.defaultMrnSystem());
    }

    /** Empty unless the operator or an administrator has named one. */
    public Optional<URI> chosenMrnSystemOf(Clinic patients) {
        return patients.mrnSystem().or(() -> Optional.ofNullable(mrnSystem).filter(setting -> patients.isFirst()));
    }

    private static URI absoluteUri(String text) {
        try {
            var uri = new URI(text);
            if (uri.isAbsolute()) {
                return uri;
            }
        } catch (URISyntaxException e) {
            // Refused below, like a relative one.
        }
        throw Setting.AUSCULT_MRN_SYSTEM.refusal(
                "must be an absolute URI, such as urn:oid:1.2.3, not \"" + text + "\".");
    }
}
