package org.auscult.access.secret;

import static org.assertj.core.api.Assertions.assertThat;

/** A real hash takes seconds in the tests' JVMs, and the tests log in dozens of times. */
public final class CheapHash {
    private CheapHash() {}

    public static String inPlaceOf(String hash, String password) {
        assertThat(Passwords.matches(password, hash)).isTrue();
        return Passwords.hash(password, 1, "test");
    }
}
