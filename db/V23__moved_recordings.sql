-- A corrected position or patient files the audio anew. The take keeps its place among the exam's others by this time.
alter table recording add column first_filed_at timestamptz not null default now();
with recursive copies as (
    select id, replaced_by_id, filed_at from recording
    union all
    select r.id, r.replaced_by_id, c.filed_at from copies c join recording r on r.id = c.replaced_by_id)
update recording r set first_filed_at = first.filed_at
from (select id, min(filed_at) as filed_at from copies group by id) first where first.id = r.id;

-- The audit trail still tells what was moved after the wrong patient has been erased.
alter table exam add column moved boolean not null default false;
update exam set moved = true
where id in (select subject_id from audit_event where act = 'TRANSFERRED_EXAM' and detail like 'from %');

-- A moved recording kept its file's name, which may be the wrong patient's. So did its analysis, and its later corrections.
with recursive moved as (
    select r.id, r.replaced_by_id from recording r join exam e on e.id = r.exam_id
    where e.moved and r.filed_at < e.opened_at
       or r.id in (select subject_id from audit_event where act = 'TRANSFERRED_RECORDING' and detail like 'from %')
    union
    select r.id, r.replaced_by_id from moved m join recording r on r.id = m.replaced_by_id),
renamed as (
    update recording set file_name = 'moved-recording' || coalesce(substring(
        file_name from '(?i)\.(?:wav|wave|flac|mp3|ogg|oga|opus|m4a|mp4|aac|webm|aif|aiff|wma|amr|3gp|caf)$'), '')
    where id in (select id from moved) returning id, file_name)
update recording_analysis a
set json = regexp_replace(json, '"file":\s*"(?:[^"\\]|\\.)*"', '"file":"' || renamed.file_name || '"')
from renamed where renamed.id = a.recording_id;
