package org.auscult.portal;

import jakarta.ejb.EJBException;
import jakarta.faces.application.FacesMessage;
import jakarta.faces.context.FacesContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.Optional;
import java.util.UUID;
import org.auscult.base.LostRace;
import org.auscult.base.RefusedException;
import org.primefaces.component.datatable.DataTable;

/** What backing beans do with Faces. */
public final class Pages {

    private Pages() {}

    /** Runs an action. If it is refused, the page stays as it is, with all that was typed, and shows why. */
    public static boolean attempt(Runnable action) {
        try {
            action.run();
            return true;
        } catch (RefusedException e) {
            e.errors().forEach(Pages::showError);
            return false;
        } catch (EJBException e) {
            showError(LostRace.behind(e).orElseThrow(() -> e).getMessage());
            return false;
        }
    }

    public static void showError(String message) {
        faces().addMessage(null, new FacesMessage(FacesMessage.SEVERITY_ERROR, message, null));
        faces().validationFailed();
    }

    /** Shows the message on the page that the browser is sent to next. */
    public static void announce(String message) {
        faces().getExternalContext().getFlash().setKeepMessages(true);
        faces().addMessage(null, new FacesMessage(message));
    }

    public static void redirect(String path) {
        try {
            faces().getExternalContext().redirect(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** After a filter has changed, so that its best matches are not left on an earlier page. */
    public static void showFirstPage(String table) {
        ((DataTable) faces().getViewRoot().findComponent(table)).setFirst(0);
    }

    public static Optional<String> parameter(String name) {
        return Optional.ofNullable(
                faces().getExternalContext().getRequestParameterMap().get(name));
    }

    /** The parameter {@code id} of the page's address. */
    public static UUID id() {
        try {
            return UUID.fromString(parameter("id").orElse(""));
        } catch (IllegalArgumentException e) {
            throw RefusedException.notFound("page");
        }
    }

    /** A page's whole address, as browsers reach it. */
    public static URI address(String path) {
        return URI.create(request().getRequestURL().toString()).resolve(path);
    }

    public static HttpServletRequest request() {
        return (HttpServletRequest) faces().getExternalContext().getRequest();
    }

    public static HttpServletResponse response() {
        return (HttpServletResponse) faces().getExternalContext().getResponse();
    }

    private static FacesContext faces() {
        return FacesContext.getCurrentInstance();
    }
}
