package org.auscult.annotation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.account.Caller;
import org.junit.jupiter.api.Test;

class BlindingTest {
    private static final UUID JUDGED = new UUID(0, 1);
    private static final UUID UNJUDGED = new UUID(0, 2);
    private static final List<UUID> BOTH = List.of(JUDGED, UNJUDGED);

    @Test
    void aSpecialistSeesOnlyWhatTheyHaveJudged() {
        Blinding blinding = blindingOf(Role.SPECIALIST);

        assertThat(blinding.visibleOf(BOTH)).containsExactly(JUDGED);
        assertThatCode(() -> blinding.requireVisible(JUDGED)).doesNotThrowAnyException();
        assertThatThrownBy(() -> blinding.requireVisible(UNJUDGED)).hasMessageContaining("stay hidden");
    }

    @Test
    void anAdministratorSeesEverything() {
        assertThat(blindingOf(Role.ADMIN).visibleOf(BOTH)).isEqualTo(BOTH);
        assertThat(blindingOf(Role.ADMIN).withheld()).isEmpty();
    }

    @Test
    void anAdministratorWhoIsASpecialistIsBlindedInDatasetsToo() {
        assertThat(blindingOf(Role.ADMIN, Role.SPECIALIST).withheld()).containsExactly(UNJUDGED);
    }

    private static Blinding blindingOf(Role... roles) {
        var account = new Account("test", null, Set.of(roles));
        var caller = new Caller() {
            @Override
            public Account account() {
                return account;
            }
        };
        var worksheets = new WorksheetRepository() {
            @Override
            List<UUID> judgedBy(UUID specialistId, List<UUID> recordingIds) {
                return specialistId.equals(account.getId()) && recordingIds.contains(JUDGED)
                        ? List.of(JUDGED)
                        : List.of();
            }
        };
        var outcomes = new OutcomeRepository() {
            @Override
            List<UUID> agreedButStillOffered() {
                return BOTH;
            }
        };
        return new Blinding(caller, worksheets, outcomes);
    }
}
