package org.auscult.api.annotation;

import org.auscult.annotation.Worksheet;
import org.auscult.annotation.WorksheetState;
import org.auscult.annotation.label.Labelling;
import org.jspecify.annotations.Nullable;

/**
 * A specialist's own labels on a recording.
 *
 * @param revision to be sent back with the next change
 * @param editor the name that came with the last change
 */
public record WorksheetJson(
        WorksheetState state,
        boolean adjudicating,
        boolean maySeeOthers,
        int revision,
        String editor,
        Labelling labelling,
        @Nullable String skipReason) {
    static WorksheetJson of(Worksheet sheet) {
        return new WorksheetJson(
                sheet.getState(),
                sheet.isAdjudicating(),
                sheet.maySeeOthers(),
                sheet.getRevision(),
                sheet.getEditor(),
                sheet.getLabelling(),
                sheet.getSkipReason());
    }
}
