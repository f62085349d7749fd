package org.auscult.api.http;

import jakarta.ws.rs.core.Response;

public final class Created {

    private Created() {}

    /** Answers 201, with a path under the API's root as the location. */
    public static Response at(String path, Object body) {
        return Response.status(Response.Status.CREATED)
                .header("Location", "/api/v1/" + path)
                .entity(body)
                .build();
    }
}
