-- Who works on an analysis, an import, a comparison or a retraining. The node renews the lease, and another takes over when
-- it has run out. Only the database's clock counts.
create table work_lease (
    work_id uuid primary key,
    token uuid not null unique,
    ends_at timestamptz not null
);

drop table import_lease;

alter table retraining
    drop column lease,
    drop column lease_end;

alter table recording_analysis add column failure text;
