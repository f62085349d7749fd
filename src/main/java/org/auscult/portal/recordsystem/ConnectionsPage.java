package org.auscult.portal.recordsystem;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.Serializable;
import java.util.List;
import org.auscult.base.Text;
import org.auscult.exchange.fhir.RecordSystems;
import org.auscult.portal.Pages;
import org.auscult.portal.ViewAction;

@Named
@ViewScoped
public class ConnectionsPage implements Serializable {

    private static final long serialVersionUID = 1L;

    @Inject
    private RecordSystems recordSystems;

    private List<RecordSystems.Connection> connections;
    private String success = "";

    @ViewAction
    public void open() {
        connections = recordSystems.connections();
    }

    public void test(String clinic) {
        success = Pages.attempt(() -> recordSystems.test(clinic))
                ? "The record system of " + Text.isolated(clinic)
                        + " lets Auscult search for patients, and says that it takes reports."
                : "";
    }

    public List<RecordSystems.Connection> getConnections() {
        return connections;
    }

    public String getSuccess() {
        return success;
    }
}
