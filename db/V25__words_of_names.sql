-- The inbox asks whether a word in a file's path is in any patient's name.
create index on patient using gin (string_to_array(folded_name, ' '));
