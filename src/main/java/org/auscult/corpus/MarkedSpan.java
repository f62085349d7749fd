package org.auscult.corpus;

import java.util.Set;
import org.auscult.sound.TimeSpan;

/**
 * An annotated breath cycle or event, with its findings.
 *
 * @param findings {@code wheeze} and {@code crackle} as heard in it; empty for normal breathing
 */
public record MarkedSpan(TimeSpan span, Set<String> findings) {

    public MarkedSpan {
        findings = Labels.sorted(findings);
    }
}
