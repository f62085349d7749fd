-- recorded_at is opened_at, or the start of the day that was given instead.
alter table exam
    add column recorded_at  timestamptz not null default now(),
    add column presentation text not null default '{"complaint":"","duration":"","vitalSigns":{}}',
    add column version      integer not null default 0;
update exam set recorded_at = opened_at;

drop index exam_patient_id_opened_at_idx, exam_opened_at_id_idx;
create index on exam (patient_id, recorded_at);
create index on exam (recorded_at desc, id);

alter table recording add column tag text not null default '';

-- What was misfiled is voided and filed anew. It is still the right patient's, so their erasure follows these back.
alter table exam add column replaced_by_id uuid references exam;
alter table recording add column replaced_by_id uuid references recording;
create index on exam (replaced_by_id) where replaced_by_id is not null;
create index on recording (replaced_by_id) where replaced_by_id is not null;
