package org.auscult.api.annotation;

import java.util.List;
import org.auscult.annotation.Worksheet;
import org.auscult.annotation.WorksheetState;
import org.auscult.annotation.Worksheets;
import org.auscult.annotation.label.Labelling;
import org.jspecify.annotations.Nullable;

/**
 * A specialist's own labels on a recording.
 *
 * @param revision to be sent back with the next change
 * @param editor the name that came with the last change
 * @param warnings what was changed in a file that has just been imported
 */
public record WorksheetJson(
        WorksheetState state,
        boolean adjudicating,
        boolean maySeeOthers,
        int revision,
        String editor,
        Labelling labelling,
        @Nullable String skipReason,
        List<String> warnings) {

    static WorksheetJson of(Worksheet sheet) {
        return of(new Worksheets.Imported(sheet, List.of()));
    }

    static WorksheetJson of(Worksheets.Imported imported) {
        Worksheet sheet = imported.worksheet();
        return new WorksheetJson(
                sheet.getState(),
                sheet.isAdjudicating(),
                sheet.maySeeOthers(),
                sheet.getRevision(),
                sheet.getEditor(),
                sheet.getLabelling(),
                sheet.getSkipReason(),
                imported.warnings());
    }
}
