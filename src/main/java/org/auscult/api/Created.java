package org.auscult.api;

import jakarta.ws.rs.core.Response;

final class Created {

    private Created() {}

    /** @param path under the API's root */
    static Response at(String path, Object body) {
        return Response.status(Response.Status.CREATED)
                .header("Location", "/api/v1/" + path)
                .entity(body)
                .build();
    }
}
