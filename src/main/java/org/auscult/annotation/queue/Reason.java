package org.auscult.annotation.queue;

/** Why a recording has its place in a queue. The most urgent comes first. */
public enum Reason {
    QUESTION,
    /** The specialist has a draft. */
    STARTED,
    CAMPAIGN,
    UNLABELLED,
    /** Others have given, or are giving, as many opinions as are asked for. */
    FURTHER_OPINION
}
