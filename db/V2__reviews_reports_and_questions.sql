create table review (
    id          uuid primary key,
    exam_id     uuid not null unique references exam,
    revision    integer not null,
    json        text not null,
    saved_by_id uuid not null references account,
    saved_at    timestamptz not null
);

create table report (
    id           uuid primary key,
    exam_id      uuid not null references exam,
    number       integer not null,
    signed_by_id uuid not null references account,
    json         text not null,
    unique (exam_id, number)
);

create table report_file (
    id    uuid primary key references report,
    bytes bytea not null
);

create function refuse_change() returns trigger language plpgsql as $$
begin
    raise exception 'A signed report never changes: amend it.';
end
$$;
create trigger never_changes before update on report for each row execute function refuse_change();
create trigger never_changes before update on report_file for each row execute function refuse_change();

create table training_release (
    id             uuid primary key,
    report_id      uuid not null unique references report,
    released_by_id uuid not null references account,
    released_at    timestamptz not null
);

create table question (
    id             uuid primary key,
    recording_id   uuid not null references recording,
    text           text not null,
    asked_by_id    uuid not null references account,
    asked_at       timestamptz not null,
    answer         text,
    answered_by_id uuid references account,
    answered_at    timestamptz
);
create index on question (recording_id);
