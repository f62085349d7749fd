package org.auscult.api.health;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import org.apache.commons.lang3.math.NumberUtils;
import org.auscult.base.Outage;
import org.auscult.base.Problem;

/** Refuses a file for which there is no room, before any of it is written. */
@Provider
@ApplicationScoped
public class UploadGuard implements ContainerRequestFilter {

    @Inject
    private Disk disk;

    @Override
    public void filter(ContainerRequestContext request) {
        long length = NumberUtils.toLong(request.getHeaderString("Content-Length"));
        if (Body.of(request::getHeaderString) == Body.FILE && !disk.hasRoomFor(length)) {
            Problem full = Outage.DISK_FULL.problem();
            request.abortWith(Response.status(full.status())
                    .type(Problem.MEDIA_TYPE)
                    .entity(full.toJson().getBytes(UTF_8))
                    .build());
        }
    }
}
