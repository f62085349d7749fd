-- A clinic's name is `chosen` once a person gave it. Until then the first clinic follows AUSCULT_CLINIC_NAME.
create table clinic (
    id          uuid primary key,
    revision    integer not null,
    name        text not null,
    name_chosen boolean not null,
    mrn_system  text unique,
    created_at  timestamptz not null
);
create unique index one_clinic_per_name on clinic (lower(name));

create table account_clinic (
    account_id uuid not null references account,
    clinic_id  uuid not null references clinic,
    primary key (account_id, clinic_id)
);

-- All that exists belongs to the first clinic.
insert into clinic values ('00000000-0000-0000-0000-000000000001', 0, 'Main clinic', false, null, now());
insert into account_clinic select a.id, c.id from account a, clinic c;

alter table patient add column clinic_id uuid not null default '00000000-0000-0000-0000-000000000001' references clinic;
alter table patient alter column clinic_id drop default;
drop index one_patient_per_mrn;
create unique index one_patient_per_mrn on patient (lower(mrn), clinic_id);

-- The audit events of an erased patient still belong to their clinic.
alter table erasure add column clinic_id uuid not null default '00000000-0000-0000-0000-000000000001' references clinic;
alter table erasure alter column clinic_id drop default;

-- Counts what administrators change, so that a page that is out of date cannot undo it.
alter table account add column revision integer not null default 0;
