package org.auscult.api.http;

import jakarta.ejb.AccessLocalException;
import jakarta.ejb.EJBAccessException;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.auscult.api.health.Disk;
import org.auscult.base.LostRace;
import org.auscult.base.Outage;
import org.auscult.base.Problem;
import org.auscult.base.RefusedException;

/** Turns every failure into {@code application/problem+json}. Only an unexpected one is logged, and none of it is sent. */
@Provider
@ApplicationScoped
public class Problems implements ExceptionMapper<Throwable> {

    private static final Logger LOG = Logger.getLogger(Problems.class.getName());

    @Inject
    private Disk disk;

    @Override
    public Response toResponse(Throwable failure) {
        Optional<Outage> outage = Outage.behind(failure);
        outage.ifPresent(cause -> note(cause, failure));
        Problem problem = outage.map(Outage::problem).orElseGet(() -> problemOf(failure));
        Response.ResponseBuilder response = outage.isEmpty() && failure instanceof WebApplicationException web
                ? Response.fromResponse(web.getResponse())
                : Response.status(problem.status());
        return response.type(Problem.MEDIA_TYPE)
                .entity(problem.toJson().getBytes(StandardCharsets.UTF_8))
                .build();
    }

    private void note(Outage outage, Throwable failure) {
        LOG.log(Level.WARNING, "A request was turned away", failure);
        if (outage == Outage.DISK_FULL) {
            disk.refusedWrite();
        }
    }

    private static Problem problemOf(Throwable failure) {
        if (failure instanceof RefusedException refusal) {
            return switch (refusal.reason()) {
                case INVALID -> new Problem(422, "Unprocessable Content", refusal.getMessage());
                case NOT_FOUND -> new Problem(404, "Not Found", refusal.getMessage());
                case CONFLICT -> new Problem(409, "Conflict", refusal.getMessage());
                case TOO_LARGE -> new Problem(413, "Content Too Large", refusal.getMessage());
            };
        }
        if (failure instanceof WebApplicationException web && web.getResponse().getStatus() == 404) {
            return new Problem(404, "Not Found", "There is nothing at this address.");
        }
        if (failure instanceof WebApplicationException web) {
            return new Problem(
                    web.getResponse().getStatus(),
                    web.getResponse().getStatusInfo().getReasonPhrase(),
                    String.valueOf(web.getMessage()));
        }
        if (failure instanceof EJBAccessException || failure instanceof AccessLocalException) {
            return new Problem(403, "Forbidden", "Your role does not allow this.");
        }
        Optional<RefusedException> lost = LostRace.behind(failure);
        if (lost.isPresent()) {
            return problemOf(lost.get());
        }
        LOG.log(Level.SEVERE, "A request failed", failure);
        return new Problem(500, "Internal Server Error", "The request failed, and the server's log has the cause.");
    }
}
