-- Two exams for each patient and four recordings in each exam. Every exam is open, which is the worklist's worst case.
select setseed(0.5);

insert into patient (id, version, mrn, family_name, given_name, birth_date, sex, folded_name, folded_mrn, clinic_id)
select md5('patient' || n)::uuid, 0, 'CROWD-' || n, name, 'Synthetic', date '1930-01-01' + (random() * 30000)::integer,
       'UNKNOWN', name || ' synthetic', 'crowd ' || n, (select clinic_id from patient)
from generate_series(0, (current_setting('bench.recordings')::integer - 1) / 8) n,
     translate(left(md5(n::text), 8), '0123456789', 'ghiklmnopr') name;

insert into exam (id, patient_id, opened_by_id, opened_at, status, status_set_by_id, status_set_at)
select md5('exam' || n)::uuid, md5('patient' || n / 2)::uuid, model.opened_by_id, now() - n * interval '10 minutes',
       'OPEN', model.opened_by_id, now()
from generate_series(0, (current_setting('bench.recordings')::integer - 1) / 4) n, exam model;
update exam set recorded_at = opened_at;

insert into recording (id, exam_id, site, file_name, sha256, bytes, seconds, original_rate, quality, warnings,
                       filed_by_id, filed_at, kind, fingerprint)
select md5('recording' || n)::uuid, md5('exam' || n / 4)::uuid,
       (array['ANTERIOR_LEFT', 'ANTERIOR_RIGHT', 'POSTERIOR_LEFT', 'POSTERIOR_RIGHT'])[n % 4 + 1],
       file_name, sha256, bytes, seconds, original_rate, quality, warnings, filed_by_id, now() - n * interval '150 seconds',
       kind, fingerprint
from generate_series(0, current_setting('bench.recordings')::integer - 1) n, recording model;

insert into recording_analysis (id, recording_id, state, requested_at, json, concern, uncertainty)
select gen_random_uuid(), md5('recording' || n)::uuid, 'DONE', now(), json, random(), random()
from generate_series(0, current_setting('bench.recordings')::integer - 1) n, recording_analysis model;

-- One specialist has labelled the twentieth that the model was least sure of, which the queue must pass over.
insert into worksheet (id, recording_id, specialist_id, state, opinion_given, adjudicating, json, revision, editor, saved_at)
select gen_random_uuid(), a.recording_id, r.filed_by_id, 'SUBMITTED', true, false,
       '{"quality":"good","regions":[],"note":""}', 1, 'bench', now()
from recording_analysis a join recording r on r.id = a.recording_id
order by a.uncertainty desc limit current_setting('bench.recordings')::integer / 20;

insert into annotation_outcome (id, standing, json, reached_at) select recording_id, 'AGREED', json, saved_at from worksheet;
