package org.auscult.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.auscult.access.secret.NewPassword;
import org.auscult.annotation.label.LabelGroup;
import org.auscult.annotation.label.SoundLabel;
import org.auscult.clinic.patient.PatientDetails;
import org.auscult.lab.dataset.CuratedDataset;
import org.auscult.lab.dataset.Curation;
import org.auscult.lab.dataset.Filter;
import org.auscult.learn.data.Target;
import org.auscult.learn.model.Task;
import org.junit.jupiter.api.Test;

/** A form gets all its errors at once, in the order of its fields. */
class InputsTest {
    @Test
    void ofAPatient() {
        assertErrors(
                () -> PatientDetails.of(" \0", "", "x".repeat(201), LocalDate.of(1889, 12, 31), null),
                "The record number (mrn) is missing.",
                "The family name is missing.",
                "The given name is longer than 200 characters.",
                "The birth date is before 1890.");
    }

    @Test
    void ofAnAccount() {
        assertErrors(
                () -> new Account("two ${words}", "x".repeat(201), Set.of()),
                "A user name has only letters, digits and . _ @ -, with no spaces.",
                "The full name is longer than 200 characters.",
                "An account needs at least one role.");
        assertErrors(() -> new Account("", null, Set.of(Role.ADMIN)), "The user name is missing.");
    }

    @Test
    void ofAPasswordBesideItsAccount() {
        assertErrors(
                () -> Inputs.requireAll(
                        () -> new Account("", null, Set.of(Role.ADMIN)),
                        new NewPassword("qwerty", "qwertz", "")::checked),
                "The user name is missing.",
                "A password needs from 12 to 256 characters.",
                "The two passwords differ.",
                "This password is common, or easy to guess. A few unrelated words make a good one.");
    }

    @Test
    void ofALabel() {
        assertErrors(
                () -> new SoundLabel("?!", "ab", LabelGroup.OTHER, 1),
                "A label's key is one letter or digit.",
                "A label's name needs a letter or a digit.");
    }

    @Test
    void ofADatasetWithItsCuration() {
        var curation = new Curation(
                List.of(), true, true, new Filter(List.of(), List.of(), 9.0, -1.0, false), Map.of(), true, 51);

        assertErrors(
                () -> new CuratedDataset(null, Task.HEART, Target.CYCLES, curation),
                "The name is missing.",
                "An age is a number of years, 0 or more.",
                "The lowest age is above the highest.",
                "The share of patients for testing must be from 5 to 50 percent.",
                "Only lung sounds have findings and cycles to learn from.");
    }

    private static void assertErrors(ThrowingCallable input, String... errors) {
        assertThatThrownBy(input)
                .hasMessage(String.join(" ", errors))
                .isInstanceOfSatisfying(
                        RefusedException.class,
                        refusal -> assertThat(refusal.errors()).containsExactly(errors));
    }
}
