package org.auscult.corpus.layout;

import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.auscult.base.RefusedException;
import org.auscult.base.Slugs;
import org.auscult.base.Text;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.MissingColumnException;
import org.auscult.corpus.text.Words;

/**
 * Which column of a label table is which, as far as the user has said.
 *
 * @param byHeader under the slug of each header
 */
public record NamedColumns(Map<String, Column> byHeader) {
    public static final NamedColumns NONE = new NamedColumns(Map.of());

    /** For the help of each command that reads a table. */
    public static final String HELP =
            "Says which column of a label table is which, as in 'patient=Study ID' or 'label=AS,MR,N'.";

    private static final String ADVICE =
            "; say which column is which, in the import's preview or as in --column label=AS,MR";

    private static final Set<Column> MAY_BE_SEVERAL = EnumSet.of(Column.FILE, Column.LABEL, Column.IGNORE);

    /** From texts such as {@code patient=Study ID} and {@code label=AS,MR,N}. */
    public static NamedColumns parse(List<String> texts) {
        Map<String, Column> byHeader = new LinkedHashMap<>();
        for (String text : texts) {
            String headers = StringUtils.substringAfter(text, '=');
            if (Words.slug(headers).isEmpty()) {
                throw RefusedException.invalid(
                        Text.quoted(text) + " names no column. Write it as in patient=Study ID.");
            }
            Column column = Slugs.parse(Column.class, Words.slug(StringUtils.substringBefore(text, '=')), "column");
            for (String header : Stream.of(headers.split(","))
                    .map(Words::slug)
                    .filter(slug -> !slug.isEmpty())
                    .toList()) {
                if (byHeader.computeIfAbsent(header, unused -> column) != column) {
                    throw RefusedException.invalid("The column " + Text.quoted(header) + " is named as two things.");
                }
            }
            if (Collections.frequency(byHeader.values(), column) > 1 && !MAY_BE_SEVERAL.contains(column)) {
                throw RefusedException.invalid("Only one column can hold the " + Slugs.of(column) + ".");
            }
        }
        return new NamedColumns(byHeader);
    }

    /** What is wrong with a label table, and what to do if it lacks a column. */
    static String explain(MalformedFileException fault) {
        return fault.getMessage() + (fault instanceof MissingColumnException ? ADVICE : "");
    }

    /** As {@link #parse} takes them. */
    public List<String> texts() {
        return byHeader.entrySet().stream()
                .map(named -> Slugs.of(named.getValue()) + "=" + named.getKey())
                .toList();
    }

    boolean names(Column column) {
        return byHeader.containsValue(column);
    }

    /** The slugs that the user gave, or else the column's usual ones that the user has not given to another. */
    List<String> headersOf(Column column) {
        return names(column)
                ? byHeader.keySet().stream()
                        .filter(header -> byHeader.get(header) == column)
                        .toList()
                : Stream.of(column.headers().split("\\|"))
                        .filter(header -> !byHeader.containsKey(header))
                        .toList();
    }

    /** What the header must have: these columns, and all that were named. */
    String[] required(Column... columns) {
        return Stream.concat(
                        byHeader.keySet().stream(),
                        Stream.of(columns)
                                .filter(column -> !names(column))
                                .map(column -> String.join("|", headersOf(column))))
                .toArray(String[]::new);
    }
}
