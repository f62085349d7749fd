package org.auscult.lab.dataset;

import java.io.Serializable;
import java.util.Map;

/** What a dataset's sources hold before any filter or renaming, with the number of recordings of each. */
public record SourceSummary(Map<String, Long> labels, Map<String, Long> devices, Map<String, Long> sites)
        implements Serializable {}
