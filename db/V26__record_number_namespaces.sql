-- Names a clinic's record numbers in FHIR, unless a system is set. The first clinic has one id in every installation, so
-- its namespace is drawn at random. The others keep the one that they have been exported with.
alter table clinic add column namespace uuid not null default gen_random_uuid();
update clinic set namespace = id where id <> '00000000-0000-0000-0000-000000000001';
