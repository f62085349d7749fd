-- The suggestions that a specialist has been shown on a recording. Null if they never asked for any.
alter table worksheet add column suggested text;

-- Null in earlier versions, where only the origin of the regions tells.
alter table submission add column prefilled boolean;
