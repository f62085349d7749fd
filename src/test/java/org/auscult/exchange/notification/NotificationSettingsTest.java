package org.auscult.exchange.notification;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotificationSettingsTest {

    @ParameterizedTest
    @CsvSource({
        "AUSCULT_SMTP_URL, smtp://me:hidden@127.0.0.1, AUSCULT_SMTP_URL must be smtp://",
        "AUSCULT_SMTP_URL, hidden, AUSCULT_SMTP_URL must be smtp://",
        "AUSCULT_SMTP_URL, smtps://me%40clinic.example@127.0.0.1:465, AUSCULT_SMTP_PASSWORD must be set",
        "AUSCULT_WEBHOOK_URL, ftp://127.0.0.1/hidden, AUSCULT_WEBHOOK_URL must be an http",
        "AUSCULT_WEBHOOK_URL, http://127.0.0.1:1/hidden, AUSCULT_WEBHOOK_SECRET must be set"
    })
    void aWrongSettingIsRefusedByItsNameAndWithoutItsValue(String name, String value, String refusal) {
        assertThatThrownBy(() ->
                        NotificationSettings.from(Map.of(name, value, "AUSCULT_MAIL_FROM", "auscult@clinic.example")))
                .hasMessageStartingWith(refusal)
                .hasMessageNotContaining("hidden");
    }
}
