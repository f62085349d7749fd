package org.auscult.base;

/** An HTTP error in the form of RFC 9457. */
public record Problem(int status, String title, String detail) {

    public static final String MEDIA_TYPE = "application/problem+json";

    public Problem {
        detail = Text.shortened(detail);
    }

    public String toJson() {
        return JsonCodec.GSON.toJson(this);
    }
}
