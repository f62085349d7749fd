-- The portal judges the open exams whose "dangerous" is null.
alter table exam
    add column dangerous          boolean,
    add column announcements      integer not null default 0,
    add column announced_at       timestamptz,
    add column plan               text,
    add column review_at          timestamptz,
    add column acknowledged_by_id uuid references account,
    add column acknowledged_at    timestamptz;
create index unacknowledged_plans on exam (plan, review_at) where plan is not null and acknowledged_at is null;

alter table patient
    add column phone           text not null default '',
    add column guardian        text not null default '',
    add column former_contacts text not null default '[]';
