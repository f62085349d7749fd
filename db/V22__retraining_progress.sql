alter table retraining add column percent_done integer not null default 0;
