package org.auscult.access.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.auscult.access.Role;
import org.junit.jupiter.api.Test;

class ClinicTest {

    private final Clinic north = new Clinic(" North \n clinic ", Instant.EPOCH);

    @Test
    void aChangeNeedsTheCurrentRevisionANameAndAnAbsoluteSystem() {
        north.change("North", "urn:oid:1.2.3", "", 0);

        assertThatThrownBy(() -> north.change("South", "", "", 0))
                .hasMessageContaining("changed this clinic meanwhile");
        assertThatThrownBy(() -> north.change(" ", "", "", 1)).hasMessage("The clinic's name is missing.");
        assertThatThrownBy(() -> north.change("South", "our numbers", "", 1)).hasMessageContaining("absolute URI");
        assertThat(north.getName()).isEqualTo("North");
        assertThat(north.mrnSystem().orElseThrow()).hasToString("urn:oid:1.2.3");
    }

    @Test
    void theSettingNamesAClinicUntilAPersonDoes() {
        var first = new Clinic();
        first.followSetting("");
        assertThat(first.getName()).isEqualTo("Main clinic");
        assertThat(first.getNameOnReports()).isEmpty();

        first.followSetting("Harbour");
        first.change("Harbour", "urn:oid:1.2.3", "", first.getRevision());
        first.followSetting("Harbour Health");
        assertThat(first.getNameOnReports()).isEqualTo("Harbour Health");

        first.change("Chosen", "", "", first.getRevision());
        first.followSetting("Harbour");
        assertThat(first.getNameOnReports()).isEqualTo("Chosen");
    }

    @Test
    void anAccountChoosesAmongItsOwnClinicsAndByDefaultTheOldest() {
        var account = new Account("test", null, Set.of(Role.PHYSICIAN));
        var later = new Clinic("East", Instant.EPOCH.plusSeconds(1));
        account.join(later);
        account.join(north);

        assertThat(account.clinicCalled(null)).isEqualTo(north);
        assertThat(account.clinicCalled(" east")).isEqualTo(later);
        assertThatThrownBy(() -> account.clinicCalled("West"))
                .hasMessage("Choose one of your clinics: North clinic, East.");
    }

    @Test
    void aFallbackIsOnePlainAddress() {
        var clinic = new Clinic("North", Instant.EPOCH);
        for (String typed : List.of(
                "lead",
                "a@clinic.example, b@clinic.example",
                "a@clinic.example\nBcc: b@clinic.example",
                "Lead <a@clinic.example>")) {
            assertThatThrownBy(() -> clinic.change("North", "", typed, 0))
                    .hasMessageContaining("is not one e-mail address");
        }
        clinic.change("North", "", " o'neil+call@clinic.example ", 0);

        assertThat(clinic.getFallbackEmail()).isEqualTo("o'neil+call@clinic.example");
    }
}
