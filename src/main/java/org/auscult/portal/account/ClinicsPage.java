package org.auscult.portal.account;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.auscult.access.account.Clinic;
import org.auscult.access.account.Clinics;
import org.auscult.portal.Pages;

@Named
@RequestScoped
public class ClinicsPage {

    /** A clinic with the number of its accounts. */
    public record Row(Clinic clinic, int members) {}

    @Inject
    private Clinics clinics;

    private List<Row> rows;
    private String name = "";

    @PostConstruct
    void load() {
        rows = clinics.all().stream()
                .map(clinic -> new Row(clinic, clinics.membersOf(clinic).size()))
                .toList();
    }

    public void add() {
        Pages.attempt(() -> {
            Pages.announce(clinics.add(name).getName() + " is added. Tick it on the page of each of its accounts.");
            Pages.redirect("/admin/accounts-clinics");
        });
    }

    public List<Row> getRows() {
        return rows;
    }

    public String getName() {
        return name;
    }

    public void setName(String name) {
        this.name = name;
    }
}
