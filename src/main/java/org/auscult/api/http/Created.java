package org.auscult.api.http;

import jakarta.ws.rs.core.Response;

public final class Created {

    private Created() {}

    /** @param path under the API's root */
    public static Response at(String path, Object body) {
        return Response.status(Response.Status.CREATED)
                .header("Location", "/api/v1/" + path)
                .entity(body)
                .build();
    }
}
