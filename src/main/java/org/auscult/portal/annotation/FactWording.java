package org.auscult.portal.annotation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Named;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.auscult.annotation.RecordingFacts;
import org.auscult.corpus.annotation.AnnotationFormat;
import org.auscult.label.Terms;
import org.auscult.sound.ChestSite;

/** How an annotated recording and its files are worded on pages. */
@Named("facts")
@ApplicationScoped
public class FactWording {
    public String site(RecordingFacts recording) {
        ChestSite site = recording.site();
        return site == null ? Terms.slug(recording.kind().slug()) + " sound, position unknown" : Terms.site(site);
    }

    /** Enough of the id for colleagues to speak of one recording. */
    public String code(RecordingFacts recording) {
        return recording.id().toString().substring(0, 8);
    }

    public String age(RecordingFacts recording) {
        Double age = recording.age();
        if (age == null) {
            return "Unknown";
        }
        return new DecimalFormat("0.#", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(age)
                + (age == 1 ? " year" : " years");
    }

    public List<AnnotationFormat> getFormats() {
        return List.of(
                AnnotationFormat.AUDACITY,
                AnnotationFormat.RAVEN,
                AnnotationFormat.TEXTGRID,
                AnnotationFormat.ICBHI,
                AnnotationFormat.SPRSOUND);
    }

    public String format(AnnotationFormat format) {
        return switch (format) {
            case AUDACITY -> "Audacity";
            case RAVEN -> "Raven";
            case TEXTGRID -> "Praat TextGrid";
            case ICBHI -> "ICBHI";
            case SPRSOUND -> "SPRSound";
        };
    }
}
