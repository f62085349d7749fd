package org.auscult.corpus.annotation;

import java.util.List;

/**
 * An annotation in some format.
 *
 * @param losses a sentence for each thing that the format could not hold
 */
public record Export(String text, List<String> losses) {

    public Export {
        losses = List.copyOf(losses);
    }
}
