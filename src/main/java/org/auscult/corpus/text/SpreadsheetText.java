package org.auscult.corpus.text;

import java.util.regex.Pattern;

/** What a CSV file needs so that a spreadsheet shows its text as it was written. */
public final class SpreadsheetText {
    /** Without it, Excel takes the text for Windows-1252. */
    public static final char BYTE_ORDER_MARK = '\uFEFF';

    /** What a spreadsheet would take for a formula, a number, a truth value or a date. */
    private static final Pattern NOT_KEPT_AS_TEXT = Pattern.compile(
            "(?is)\\P{L}.*|true|false|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[- /]?\\d[-\\d /]*");

    private SpreadsheetText() {}

    public static String cell(String value) {
        return NOT_KEPT_AS_TEXT.matcher(value).matches() ? "'" + value : value;
    }
}
