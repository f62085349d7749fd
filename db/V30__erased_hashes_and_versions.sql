-- All that is kept to recognise erased patients: the hash of each one's id in exports, and of each of their sounds' fingerprints.
alter table erased_sound rename to erased_hash;
insert into erased_hash
select sha256(convert_to('clinic/' || left(encode(sha256(convert_to(id::text, 'UTF8')), 'hex'), 16), 'UTF8')) from erasure
on conflict do nothing;

-- It counts those hashes from now on.
update dataset_import set erasures_seen = 0;

-- How many recordings erasures have taken out of a version, and the hash of the rest. The portal fills that in for older rows.
alter table dataset_version
    add column erased         integer not null default 0,
    add column remaining_hash text;
drop trigger never_changes on dataset_version;
update dataset_version v set erased = greatest(0, recordings - (select count(*) from version_member where version_id = v.id))
where exists (select from erasure);
create trigger never_changes before update or delete on dataset_version for each row
    when (current_setting('auscult.erasing', true) is distinct from 'on') execute function refuse_thaw();
