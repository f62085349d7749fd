package org.auscult.access.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import org.auscult.access.Role;
import org.auscult.access.secret.NewPassword;
import org.auscult.access.secret.Passwords;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PasswordsTest {

    @Test
    void onlyTheRightPasswordMatches() {
        String hash = Passwords.hash("correct horse battery");

        assertThat(Passwords.matches("correct horse battery", hash)).isTrue();
        assertThat(Passwords.matches("Correct horse battery", hash)).isFalse();
        assertThat(Passwords.matches("", hash)).isFalse();
        assertThat(Passwords.matches("correct horse battery", null)).isFalse();
    }

    @Test
    void equalPasswordsHashDifferently() {
        assertThat(Passwords.hash("correct horse battery")).isNotEqualTo(Passwords.hash("correct horse battery"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "passwordpassword",
                "Password1234!",
                "1qaz2wsx3edc",
                "123456789012",
                "qwertyuiop123",
                "Auscult123456",
                "Zwolinska1985"
            })
    void aCommonOrPersonalPasswordIsRefused(String password) {
        assertThatThrownBy(() -> new Account("kz", "Kasia Zwolinska", Set.of(Role.ADMIN)).choosePassword(password))
                .hasMessageContaining("easy to guess");
    }

    @Test
    void aLongPasswordCountsToItsLastCharacter() {
        String password = "żółw 亀 velvet otter mends kites ".repeat(7);
        var account = new Account("test", null, Set.of(Role.PHYSICIAN));
        account.choosePassword(password);

        assertThat(Passwords.matches(password, account.passwordHash())).isTrue();
        assertThat(Passwords.matches(password.strip(), account.passwordHash())).isFalse();
    }

    @Test
    void aShortPasswordIsRefused() {
        assertThatThrownBy(() -> new NewPassword("eleven char", "eleven char", "").checked())
                .hasMessageContaining("12");
    }
}
