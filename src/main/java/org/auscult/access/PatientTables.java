package org.auscult.access;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How each table of patients' data leads to a clinic. A query is limited by a {@code with} clause that gives each table's name
 * to its visible rows, so every mention of it is covered, in joins and subqueries too.
 */
public final class PatientTables {

    /** A row is visible if its column is null, as an imported recording's exam is, or is the id of a visible parent. */
    public record Table(String name, String column, List<String> parents) {

        Table(String name, String column, String... parents) {
            this(name, column, List.of(parents));
        }

        private String visibleRows() {
            return parents.stream()
                    .map(parent ->
                            " or exists (select from %s parent where parent.id = own.%s)".formatted(parent, column))
                    .collect(joining("", "select * from %s own where own.%s is null".formatted(name, column), ""));
        }
    }

    /** Tables and views, each after its parents. */
    public static final List<Table> ALL = List.of(
            new Table("patient", "clinic_id", "clinic"),
            new Table("erasure", "clinic_id", "clinic"),
            new Table("audit_event", "patient_id", "patient", "erasure"),
            new Table("inbox_file", "clinic_id", "clinic"),
            new Table("exam", "patient_id", "patient"),
            new Table("delivery", "exam_id", "exam"),
            new Table("review", "exam_id", "exam"),
            new Table("report", "exam_id", "exam"),
            new Table("report_file", "id", "report"),
            new Table("retraction", "report_id", "report"),
            new Table("training_release", "report_id", "report"),
            new Table("tallied_report", "id", "report"),
            new Table("tallied_result", "report_id", "report"),
            new Table("recording", "exam_id", "exam"),
            new Table("live_recording", "exam_id", "exam"),
            new Table("recording_analysis", "recording_id", "recording"),
            new Table("question", "recording_id", "recording"),
            new Table("worksheet", "recording_id", "recording"),
            new Table("submission", "recording_id", "recording"),
            new Table("annotation_outcome", "id", "recording"),
            new Table("annotation_demand", "recording_id", "recording"),
            new Table("campaign_recording", "recording_id", "recording"),
            new Table("import_item", "recording_id", "recording"),
            new Table("exclusion", "recording_id", "recording"),
            new Table("version_member", "recording_id", "recording"));

    private static final Pattern WORD = Pattern.compile("\\w+");
    private static final Pattern CHANGE = Pattern.compile("(?i)\\s*(insert|update|delete|merge)\\b");
    private static final Pattern WITH = Pattern.compile("(?i)\\s*with\\b");

    private PatientTables() {}

    /** Changes pass as they are: Hibernate flushes them before a query, for rows that were loaded through the checkpoint. */
    static String limit(String sql, List<UUID> clinics) {
        if (CHANGE.matcher(sql).lookingAt()) {
            return sql;
        }
        Set<String> needed = WORD.matcher(sql.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .collect(toCollection(HashSet::new));
        Deque<String> definitions = new ArrayDeque<>();
        for (Table table : ALL.reversed()) {
            if (needed.contains(table.name())) {
                needed.addAll(table.parents());
                definitions.push(table.name() + " as not materialized (" + table.visibleRows() + ")");
            }
        }
        if (definitions.isEmpty()) {
            return sql;
        }
        String ids = clinics.stream().map(UUID::toString).collect(joining(","));
        definitions.push("clinic as not materialized (select * from clinic where id = any('{" + ids + "}'))");
        Matcher with = WITH.matcher(sql);
        return "with " + String.join(", ", definitions)
                + (with.lookingAt() ? "," + sql.substring(with.end()) : " " + sql);
    }
}
