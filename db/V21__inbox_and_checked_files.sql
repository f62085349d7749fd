-- The hash of an account's id and the Idempotency-Key of its upload.
alter table recording add column idempotency_key text;
create unique index one_recording_per_key on recording (idempotency_key) where idempotency_key is not null;

alter table report_file add column sha256 text;
alter table report_file disable trigger never_changes;
update report_file set sha256 = encode(sha256(bytes), 'hex');
alter table report_file enable trigger never_changes;
alter table report_file alter column sha256 set not null;

-- A file that waits for its patient, position and date. One with a fault has no audio.
create table inbox_file (
    id             uuid primary key,
    clinic_id      uuid not null references clinic,
    path           text not null,
    sha256         text not null,
    bytes          bigint not null,
    fingerprint    text,
    seconds        double precision not null,
    fault          text,
    modified_on    date,
    patient_id     uuid references patient,
    site           text,
    recorded_on    date,
    patient_chosen boolean not null,
    site_chosen    boolean not null,
    date_chosen    boolean not null,
    added_by_id    uuid not null references account,
    added_at       timestamptz not null
);
create index on inbox_file (clinic_id);
create index on patient (replace(folded_mrn, ' ', ''));
create index on recording (fingerprint);

-- The hash of the fingerprint of each sound that was erased, by which a later import leaves it out.
create table erased_sound (
    digest bytea primary key
);

-- An import's waiting files are screened whenever there are more erasures than it has seen.
alter table dataset_import
    add column erasures_seen bigint not null default 0,
    add column uploads       integer not null default 0,
    add column left_out      integer not null default 0;
