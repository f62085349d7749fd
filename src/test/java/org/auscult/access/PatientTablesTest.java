package org.auscult.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.auscult.base.Queries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatientTablesTest {

    private static final List<UUID> CLINICS = List.of(new UUID(0, 7));

    @Test
    void aQueryGetsEveryTableThatItNamesAndThoseThatLeadToTheClinic() {
        String limited =
                PatientTables.limit("WITH mine as (select 1 from Question) select * from mine, report", CLINICS);

        assertThat(Pattern.compile("(\\w+) as (not materialized )?\\(")
                        .matcher(limited)
                        .results())
                .map(definition -> definition.group(1))
                .containsExactly("clinic", "patient", "exam", "report", "recording", "question", "mine");
        assertThat(limited)
                .startsWith("with ")
                .contains(CLINICS.getFirst().toString())
                .doesNotContain("WITH");
    }

    @ParameterizedTest
    @ValueSource(strings = {"select * from account", "update exam set status = ? where id = ?"})
    void otherStatementsStayAsTheyAre(String sql) {
        assertThat(PatientTables.limit(sql, CLINICS)).isEqualTo(sql);
    }

    /** Also for a member of every clinic, so that the mistake shows in an installation with one. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "select id from exam for update",
                "select id from exam FOR NO KEY\nUPDATE",
                "select id from exam for key share",
                "with recursive chain as (select 1) table chain",
                " delete from question returning id",
                "with gone as (delete from question returning id) table gone"
            })
    void whatCannotBeLimitedIsRefused(String sql) {
        var queries = new CallerQueries(new Queries(null), null);

        assertThatIllegalArgumentException().isThrownBy(() -> queries.sql(UUID.class, sql));
    }
}
