package org.auscult.base;

import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;

/** The environment variables that Auscult reads, as docs/settings.md describes them. A blank one counts as not set. */
public enum Setting {
    AUSCULT_BIND,
    AUSCULT_DB_URL,
    AUSCULT_DB_PASSWORD_FILE,
    AUSCULT_BACKUP_PASSPHRASE,
    AUSCULT_BACKUP_PASSPHRASE_FILE,
    AUSCULT_JAVA_OPTS,
    AUSCULT_LOG_DETAILS,
    AUSCULT_REQUESTS_PER_MINUTE,
    AUSCULT_PUBLIC_URL,
    AUSCULT_TRUSTED_PROXIES,
    AUSCULT_IDLE_MINUTES,
    AUSCULT_OIDC_ISSUER,
    AUSCULT_OIDC_CLIENT_ID,
    AUSCULT_OIDC_CLIENT_SECRET,
    AUSCULT_OIDC_NAME,
    AUSCULT_CLINIC_NAME,
    AUSCULT_MRN_SYSTEM,
    AUSCULT_SMTP_URL,
    AUSCULT_SMTP_PASSWORD,
    AUSCULT_MAIL_FROM,
    AUSCULT_WEBHOOK_URL,
    AUSCULT_WEBHOOK_SECRET,
    AUSCULT_FHIR_URL,
    AUSCULT_FHIR_CLINICS,
    AUSCULT_FHIR_TOKEN_FILE,
    AUSCULT_FHIR_CLIENT_ID,
    AUSCULT_FHIR_KEY_FILE,
    AUSCULT_FHIR_SCOPE,
    AUSCULT_WORKERS,
    AUSCULT_SPARK_MASTER,
    AUSCULT_SPARK_ADDRESS,
    AUSCULT_SPARK_SECRET;

    /** This process's variables. What parses a setting takes them as an argument, so that a test can give others. */
    public static Map<String, String> environment() {
        return System.getenv();
    }

    public Optional<String> in(Map<String, String> environment) {
        return Optional.ofNullable(environment.get(name())).map(String::strip).filter(value -> !value.isEmpty());
    }

    /** Refuses all but a whole number from 1 to {@code most}. */
    public Optional<Integer> numberIn(Map<String, String> environment, long most) {
        return in(environment).map(value -> {
            int number = NumberUtils.toInt(value);
            if (number < 1 || number > most) {
                throw refusal("must be a number from 1 to " + most + ", not \"" + value + "\".");
            }
            return number;
        });
    }

    /** The message is the variable's name, followed by the rule. */
    public RefusedException refusal(String rule) {
        return RefusedException.invalid(name() + " " + rule);
    }
}
