-- The hash of an account's id and the Idempotency-Key of its upload.
alter table recording add column idempotency_key text;
create unique index one_recording_per_key on recording (idempotency_key) where idempotency_key is not null;

alter table report_file add column sha256 text;
alter table report_file disable trigger never_changes;
update report_file set sha256 = encode(sha256(bytes), 'hex');
alter table report_file enable trigger never_changes;
alter table report_file alter column sha256 set not null;
