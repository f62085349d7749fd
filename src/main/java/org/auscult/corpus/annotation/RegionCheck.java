package org.auscult.corpus.annotation;

import java.util.Optional;
import org.auscult.corpus.text.MalformedFileException;
import org.auscult.corpus.text.Place;
import org.auscult.label.TimedLabel;

/** Validates each region while a file is read, so that a refusal can name the line. */
@FunctionalInterface
public interface RegionCheck {
    RegionCheck NONE = region -> Optional.empty();

    Optional<String> objectionTo(TimedLabel region);

    default TimedLabel passed(TimedLabel region, Place place) throws MalformedFileException {
        Optional<String> objection = objectionTo(region);
        if (objection.isPresent()) {
            throw place.fault(objection.get());
        }
        return region;
    }
}
