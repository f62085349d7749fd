-- Record numbers lose their invisible characters, and get plain spaces and dashes, as Text.identifier gives them.
-- If that makes two of a clinic equal, both patients stay: one keeps the number, and the other is marked for a person to settle.
with visible as (
    select id, clinic_id, mrn as old, coalesce(nullif(normalize(btrim(regexp_replace(regexp_replace(regexp_replace(mrn,
        '[\u00AD\u034F\u061C\u115F\u1160\u17B4\u17B5\u180B-\u180F\u200B-\u200F\u202A-\u202E\u2060-\u206F\u3164\uFE00-\uFE0F\uFEFF'
            '\uFFA0\uFFF0-\uFFF8\U0001BCA0-\U0001BCA3\U0001D173-\U0001D17A\U000E0000-\U000E0FFF]', '', 'g'),
        '[\t\n \u00A0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u2800\u3000]+', ' ', 'g'),
        '[\u2010-\u2013\u2212]', '-', 'g'))), ''), 'none') as mrn
    from patient),
numbered as (
    select *, row_number() over (partition by clinic_id, lower(mrn) order by mrn <> old, id) - 1 as copy from visible)
update patient p
set mrn = n.mrn || case when copy > 0 then ' (duplicate ' || copy || ')' else '' end,
    folded_mrn = folded_mrn || case when copy > 0 then ' duplicate ' || copy else '' end,
    former_details = (former_details::jsonb || jsonb_build_object(
        'mrn', n.mrn, 'familyName', family_name, 'givenName', given_name, 'birthDate', birth_date, 'sex', lower(sex)))::text,
    version = version + 1
from numbered n where n.id = p.id and n.mrn <> n.old;

-- Characters that reorder text are no longer stored. These columns stand within other words, on pages and in new reports.
update patient set family_name = regexp_replace(family_name, reordering, '', 'g'),
                   given_name = regexp_replace(given_name, reordering, '', 'g')
from (values ('[\u202A-\u202E\u2066-\u2069]')) pattern (reordering) where family_name || given_name ~ reordering;
update recording set tag = regexp_replace(tag, reordering, '', 'g')
from (values ('[\u202A-\u202E\u2066-\u2069]')) pattern (reordering) where tag ~ reordering;
update exam set presentation = regexp_replace(presentation, reordering, '', 'g')
from (values ('[\u202A-\u202E\u2066-\u2069]')) pattern (reordering) where presentation ~ reordering;
