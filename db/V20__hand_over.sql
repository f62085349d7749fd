-- Only physicians could open exams so far, and they need no hand-over.
alter table exam
    add column stage             text not null default 'DIRECT',
    add column urgency           text not null default 'ROUTINE',
    add column sent_by_id        uuid references account,
    add column sent_at           timestamptz,
    add column sender_note       text not null default '',
    add column held_by_id        uuid references account,
    add column retakes           text not null default '[]',
    add column hand_over_version integer not null default 0;
update exam set stage = 'CLOSED' where status <> 'OPEN';
create index handed_over_exams on exam (stage) where status = 'OPEN';

alter table question
    add column whole_exam  boolean not null default false,
    add column masked_text text,
    add column read_by_id  uuid references account,
    add column read_at     timestamptz;

-- A question is masked again whenever a specialist reads it, which covers these.
update question set masked_text = text;
alter table question alter column masked_text set not null;

-- An answer that came before the exam's signature counts as read. Any other may have been missed.
update question q set read_at = e.status_set_at
from recording r join exam e on e.id = r.exam_id
where r.id = q.recording_id and e.status in ('SIGNED', 'AMENDING') and q.answered_at <= e.status_set_at;
create index unread_answers on question (recording_id) where answer is not null and read_at is null;

-- What was typed before a correction may hold the old name, number or birth date, so specialists' views mask those too.
alter table patient add column former_details text not null default '[]';
