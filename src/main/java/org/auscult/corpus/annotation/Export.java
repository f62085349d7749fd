package org.auscult.corpus.annotation;

import java.util.List;

/**
 * The text of a label file, and what its format could not hold.
 *
 * @param losses a sentence for each thing that the format could not hold
 */
public record Export(String text, List<String> losses) {

    public Export {
        losses = List.copyOf(losses);
    }
}
