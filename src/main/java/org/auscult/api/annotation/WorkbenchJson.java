package org.auscult.api.annotation;

import java.util.List;
import org.auscult.annotation.RecordingFacts;
import org.auscult.annotation.label.RegionOrigin;
import org.auscult.clinic.question.OpenQuestion;

/**
 * All that a specialist needs to label a recording.
 *
 * @param specialist the caller's user name
 * @param diagnoses those that suit the kind of recording
 * @param suggestions the sources from which the caller may pre-fill
 */
public record WorkbenchJson(
        RecordingFacts recording,
        String specialist,
        WorksheetJson worksheet,
        List<String> diagnoses,
        List<RegionOrigin> suggestions,
        List<OpenQuestion> questions) {}
