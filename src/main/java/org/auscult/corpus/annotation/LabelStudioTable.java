package org.auscult.corpus.annotation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.auscult.corpus.text.JsonNode;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Row;
import org.auscult.corpus.text.Table;
import org.auscult.corpus.text.TextFile;

/** Label Studio's CSV and TSV exports: a row for each annotation, with its regions as JSON in a column that the project named. */
final class LabelStudioTable implements AnnotationReader {
    private static final String TASK = "id|audio";
    private static final Pattern OWN_COLUMN = Pattern.compile("(?i)\\blead[_ ]time\\b");
    private static final Pattern REGION = Pattern.compile("[{,]\\s*+[\"']++start[\"']++:");

    @Override
    public boolean recognises(TextFile file) {
        return (REGION.matcher(file.text()).find()
                        || OWN_COLUMN.matcher(file.text()).find())
                && Table.headerOf(file, TASK).isPresent();
    }

    @Override
    public void read(TextFile file, Regions regions) throws MalformedFileException {
        Table table = Table.read(file, TASK);
        var tasks = new LabelStudioTasks(regions);
        for (Row row : table.rows()) {
            List<JsonNode> values = new ArrayList<>();
            for (String cell : row.cells()) {
                if (REGION.matcher(cell).find()) {
                    JsonNode json = JsonNode.parse(new TextFile(row.place(), cell));
                    values.addAll(json.isList() ? json.items("entry") : List.of(json));
                }
            }
            values.removeIf(value -> !LabelStudioJson.isTimed(value));
            // Columns are in alphabetical order, so a region's choices can come before its labels.
            values.sort(Comparator.comparing(value -> !value.keys().contains("labels")));
            tasks.add(row.place(), table.cell(row, TASK), values);
        }
    }
}
