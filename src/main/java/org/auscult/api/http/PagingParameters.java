package org.auscult.api.http;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import org.auscult.base.Paging;

public class PagingParameters {

    @QueryParam("offset")
    @DefaultValue("0")
    private int offset;

    @QueryParam("limit")
    @DefaultValue("50")
    private int limit;

    public Paging paging() {
        return new Paging(offset, limit);
    }
}
