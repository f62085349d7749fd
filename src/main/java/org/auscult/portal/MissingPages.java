package org.auscult.portal;

import jakarta.faces.context.ExceptionHandler;
import jakarta.faces.context.ExceptionHandlerFactory;
import jakarta.faces.context.ExceptionHandlerWrapper;
import jakarta.faces.context.FacesContext;
import jakarta.faces.event.ExceptionQueuedEvent;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.auscult.base.RefusedException;

/** Answers 404 for a page about a record that does not exist. Other failures go on to the error pages. */
public class MissingPages extends ExceptionHandlerFactory {

    public MissingPages(ExceptionHandlerFactory wrapped) {
        super(wrapped);
    }

    @Override
    public ExceptionHandler getExceptionHandler() {
        return new ExceptionHandlerWrapper(getWrapped().getExceptionHandler()) {
            @Override
            public void handle() {
                Iterator<ExceptionQueuedEvent> failures =
                        getUnhandledExceptionQueuedEvents().iterator();
                if (failures.hasNext() && isNotFound(failures.next())) {
                    failures.remove();
                    sendNotFound();
                } else {
                    super.handle();
                }
            }
        };
    }

    private static boolean isNotFound(ExceptionQueuedEvent failure) {
        RefusedException refusal =
                ExceptionUtils.throwableOfType(failure.getContext().getException(), RefusedException.class);
        return refusal != null && refusal.reason() == RefusedException.Reason.NOT_FOUND;
    }

    private static void sendNotFound() {
        try {
            Pages.response().sendError(HttpServletResponse.SC_NOT_FOUND);
            FacesContext.getCurrentInstance().responseComplete();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
