-- Earlier counts took a right answer of two diagnoses, or of two findings, for a disagreement. The portal counts every signed
-- report that has no count, so these rows come back corrected.
delete from tallied_result;
delete from tallied_report;
