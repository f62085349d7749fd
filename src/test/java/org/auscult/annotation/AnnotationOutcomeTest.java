package org.auscult.annotation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.annotation.Drawn.good;
import static org.auscult.annotation.Drawn.region;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.auscult.access.Role;
import org.auscult.access.account.Account;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnotationOutcomeTest {

    /** Each word is a version: its author, and whether it marks a wheeze. */
    @ParameterizedTest
    @CsvSource({
        "a+, WAITING",
        "a+ b+, AGREED",
        "a+ b-, DISPUTED",
        "a+ b- b+, DISPUTED",
        "a+ b- a-, DISPUTED",
        "a- a+ b+, AGREED",
        "a+ b+ b-, DISPUTED",
        "a+ b+ a- b-, AGREED"
    })
    void onlyOpinionsThatAgreedBeforeTheyWereRevealedAreAgreed(String versions, Standing expected) {
        Map<Character, Account> authors = new HashMap<>();
        List<Submission> submitted = new ArrayList<>();
        for (String version : Pattern.compile(" ").splitAsStream(versions).toList()) {
            Account author = authors.computeIfAbsent(
                    version.charAt(0), name -> new Account(name.toString(), null, Set.of(Role.SPECIALIST)));
            var sheet = new Worksheet(UUID.randomUUID(), author.getId(), Instant.EPOCH);
            sheet.submit(version.endsWith("+") ? good(region("wheeze", 1, 2)) : good(), "", Instant.EPOCH);
            submitted.add(new Submission(
                    sheet, author, new SubmissionHistory(submitted).by(author).size() + 1));
        }
        var outcome = new AnnotationOutcome(UUID.randomUUID(), Instant.EPOCH);

        outcome.follow(new SubmissionHistory(submitted), 2, Instant.EPOCH);

        assertThat(outcome.getStanding()).isEqualTo(expected);
    }
}
