package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.auscult.base.Text;
import org.auscult.cli.server.Schema;
import org.auscult.clinic.patient.PatientDetails;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.postgresql.ds.PGSimpleDataSource;

/** What an earlier release stored wrongly is put right when its database is migrated. */
@OnSharedPortal
class StoredMistakesIT {

    /** The second exam was moved from a patient who has been erased. Its first take then had its position corrected. */
    private static final String STORED = """
            create function id(n int) returns uuid return lpad(n::text, 32, '0')::uuid;
            insert into account (id, username, full_name, created_at) values (id(1), 'tester', 'Tester', now());
            insert into patient (id, version, mrn, family_name, given_name, birth_date, sex, folded_name, folded_mrn, clinic_id)
            select id(n), 0, mrn, 'Right', '', '1960-03-04', 'UNKNOWN', 'right', 'n', id(1)
            from (values (1, 'N-1\u200B'), (2, 'N-1'), (3, '\u200FN\u20112\u00A03\u00A0')) given (n, mrn);
            insert into exam (id, patient_id, opened_by_id, opened_at, status, status_set_by_id, status_set_at)
            select id(n), id(2), id(1), '2026-01-05', 'OPEN', id(1), now() from generate_series(1, 2) n;
            insert into recording (id, exam_id, file_name, filed_at, replaced_by_id, site, kind, device, sha256, fingerprint, bytes,
                                   seconds, original_rate, quality, warnings, filed_by_id)
            select id(n), id(exam), name, filed::date, id(next), 'TRACHEA', 'LUNG', '', '', '', 1, 1, 1, 'OK', '{}', id(1)
            from (values (11, 1, 'Own.wav', '2026-01-04', null), (12, 1, 'Wrong.Anna', '2026-01-06', null),
                         (13, 2, 'Wrong.FLAC', '2026-01-04', 14), (14, 2, 'Wrong.FLAC', '2026-01-07', null),
                         (15, 2, 'Added.wav', '2026-01-06', null)) given (n, exam, name, filed, next);
            insert into recording_analysis (id, recording_id, state, requested_at, json, concern)
            values (id(1), id(14), 'DONE', now(), '{"file":"\\"Wrong\\".FLAC","seconds":1.0}', 0);
            insert into audit_event (id, at, actor, act, subject_id, detail)
            values (id(1), now(), 'tester', 'TRANSFERRED_EXAM', id(2), 'from ' || id(9)),
                   (id(2), now(), 'tester', 'TRANSFERRED_RECORDING', id(12), 'from ' || id(19));
            """;

    @Test
    void recordNumbersBecomeVisibleAndMovedRecordingsLoseTheirNames(SharedPortal shared) throws Exception {
        Rows.of(shared.portal()).execute("create database earlier");
        var source = new PGSimpleDataSource();
        source.setUrl(shared.portal().databaseUrl());
        source.setDatabaseName("earlier");
        Flyway.configure().dataSource(source).target("22").load().migrate();
        var rows = new Rows(source);
        rows.execute(STORED);
        String typed = rows.texts("select mrn from patient where id = id(3)").getFirst();

        Schema.migrate(source);

        assertThat(rows.texts("select mrn from patient order by id"))
                .containsExactly("N-1 (duplicate 1)", "N-1", "N-2 3")
                .endsWith(Text.identifier(typed));
        List<PatientDetails> former = new PatientDetails.ListConverter()
                .convertToEntityAttribute(rows.texts("select former_details from patient where id = id(1)")
                        .getFirst());
        assertThat(former).containsExactly(PatientDetails.of("N-1", "Right", "", LocalDate.of(1960, 3, 4), null));
        assertThat(rows.texts("select file_name || to_char(first_filed_at, ' DD') from recording order by id"))
                .containsExactly(
                        "Own.wav 04",
                        "moved-recording 06",
                        "moved-recording.FLAC 04",
                        "moved-recording.FLAC 04",
                        "Added.wav 06");
        assertThat(rows.texts("select json from recording_analysis"))
                .containsExactly("{\"file\":\"moved-recording.FLAC\",\"seconds\":1.0}");
        assertThat(rows.texts("select moved from exam order by id")).containsExactly("f", "t");
    }
}
