-- The suggestions that a specialist has been shown on a recording. Null if they never asked for any.
alter table worksheet add column suggested text;

-- Null in earlier versions, where only the origin of the regions tells.
alter table submission add column prefilled boolean;

-- Counts the changes of the curation, so that a page that is out of date cannot overwrite them.
alter table dataset add column revision integer not null default 0;

-- Whether the training refused its data, which it would do again.
alter table retraining add column refused boolean not null default false;

alter table model_comparison
    add column percent_done integer not null default 0,
    add column cancelled    boolean not null default false;

-- One model's scores on a dataset version. Its JSON knows recordings only by their number in the version.
create table model_check (
    id           uuid primary key,
    model_id     uuid not null references stored_model,
    version_id   uuid not null references dataset_version,
    requested_at timestamptz not null,
    state        text not null,
    percent_done integer not null,
    cancelled    boolean not null,
    json         text,
    failure      text,
    unique (model_id, version_id)
);
