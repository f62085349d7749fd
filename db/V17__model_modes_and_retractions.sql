-- What an administrator chose for a task. A task without a row has its default.
create table task_mode (
    id   uuid primary key,
    task text not null unique,
    mode text not null
);

-- The first two are copied from the bundle; the portal fills them in for older rows when it starts.
alter table stored_model
    add column reliability text,
    add column thresholds  text,
    add column approved    boolean not null default false;

-- Only advising models order the worklist, so every concern that exists is worked out again.
alter table recording_analysis add column concern_outdated boolean not null default true;
alter table recording_analysis alter column concern_outdated set default false;
create index outdated_concerns on recording_analysis (id) where concern_outdated and not research;

create table retraction (
    id              uuid primary key,
    report_id       uuid not null unique references report,
    reason          text not null,
    retracted_by_id uuid not null references account,
    retracted_at    timestamptz not null
);
create trigger never_changes before update on retraction for each row execute function refuse_change();
