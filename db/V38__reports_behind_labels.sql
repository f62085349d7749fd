-- The released report that gave a frozen recording its labels. Once it no longer stands, the recording is withheld.
alter table version_member add column report_id uuid;

alter table version_member disable trigger never_changes;
update version_member m set report_id = (
    select s.id from training_release t join report s on s.id = t.report_id
    where s.exam_id = r.exam_id and t.released_at < v.frozen_at
        and not exists (select from retraction x where x.report_id = s.id and x.retracted_at < v.frozen_at)
    order by s.number desc limit 1)
from dataset_version v, recording r
where v.id = m.version_id and r.id = m.recording_id and r.exam_id is not null and v.curation like '%"reviews":true%';
alter table version_member enable trigger never_changes;
