-- The first release stored no cause.
update recording_analysis set failure = 'The server''s log has the cause.' where state = 'FAILED' and failure is null;
