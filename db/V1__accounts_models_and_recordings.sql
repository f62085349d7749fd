create table account (
    id            uuid primary key,
    username      text not null unique,
    full_name     text not null,
    password_hash text,
    created_at    timestamptz not null
);

create table account_role (
    account_id uuid not null references account,
    role       text not null,
    primary key (account_id, role)
);

create table api_token (
    id         uuid primary key,
    account_id uuid not null references account,
    digest     text not null unique,
    created_at timestamptz not null
);

-- An invitation without an account sets up the first administrator.
create table invitation (
    id         uuid primary key,
    account_id uuid references account,
    digest     text not null unique,
    expires_at timestamptz not null
);

create table stored_model (
    id        uuid primary key,
    bundle_id text not null unique,
    task      text not null,
    starter   boolean not null,
    active    boolean not null,
    stored_at timestamptz not null
);
create unique index one_active_model_per_task on stored_model (task) where active;

create table model_file (
    id    uuid primary key references stored_model,
    bytes bytea not null
);

create table patient (
    id                   uuid primary key,
    version              integer not null,
    mrn                  text not null,
    family_name          text not null,
    given_name           text not null,
    birth_date           date not null,
    sex                  text not null,
    folded_name          text not null,
    folded_mrn           text not null,
    consent_recorded_by_id uuid references account,
    consent_recorded_at  timestamptz
);
create unique index one_patient_per_mrn on patient (lower(mrn));
create index on patient (birth_date);
create index on patient (folded_name);

create table exam (
    id               uuid primary key,
    patient_id       uuid not null references patient,
    opened_by_id     uuid not null references account,
    opened_at        timestamptz not null,
    status           text not null,
    -- Why the exam is being amended, or why it was voided.
    status_reason    text,
    status_set_by_id uuid not null references account,
    status_set_at    timestamptz not null
);
create index on exam (patient_id, opened_at);
create index on exam (status);

-- Original audio, untouched, in pieces of 1 MiB so that no file has to fit in memory.
create table audio_chunk (
    sha256 text not null,
    number integer not null,
    bytes  bytea not null,
    primary key (sha256, number)
);
alter table audio_chunk alter column bytes set storage external;

create table recording (
    id            uuid primary key,
    exam_id       uuid not null references exam,
    site          text not null,
    file_name     text not null,
    sha256        text not null,
    bytes         bigint not null,
    seconds       double precision not null,
    original_rate integer not null,
    quality       text not null,
    warnings      text[] not null,
    filed_by_id   uuid not null references account,
    filed_at      timestamptz not null,
    voided_by_id  uuid references account,
    voided_at     timestamptz,
    void_reason   text
);
create index on recording (exam_id);
create index on recording (sha256);

create table recording_analysis (
    id           uuid primary key,
    recording_id uuid not null unique references recording,
    state        text not null,
    requested_at timestamptz not null,
    -- Text and not jsonb, which would reorder the classes.
    json         text,
    concern      double precision not null
);
create index pending_analyses on recording_analysis (requested_at) where state = 'PENDING';
