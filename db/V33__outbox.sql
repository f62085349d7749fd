alter table account add column email text not null default '';
alter table clinic add column fallback_email text not null default '';

create table delivery (
    id         uuid primary key,
    exam_id    uuid        not null references exam,
    channel    text        not null,
    position   integer,
    subject    text        not null,
    recipient  text        not null,
    payload    text        not null,
    state      text        not null,
    attempts   integer     not null,
    cause      text        not null,
    created_at timestamptz not null,
    due_at     timestamptz not null,
    unique (exam_id, channel, position)
);
create index undelivered on delivery (channel, due_at) where state in ('WAITING', 'FAILED');
create index deliveries_by_age on delivery (created_at);
