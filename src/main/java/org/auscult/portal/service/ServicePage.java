package org.auscult.portal.service;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.auscult.lab.monitoring.ServiceFigures;
import org.auscult.lab.monitoring.ServiceMonth;
import org.auscult.portal.ViewAction;

@Named
@RequestScoped
public class ServicePage {

    @Inject
    private ServiceFigures figures;

    private List<List<ServiceMonth>> clinics;

    @ViewAction
    public void open() {
        clinics = List.copyOf(figures.all().stream()
                .collect(Collectors.groupingBy(ServiceMonth::clinic, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    /** The months of each. */
    public List<List<ServiceMonth>> getClinics() {
        return clinics;
    }

    public String duration(double minutes) {
        long whole = Math.round(minutes);
        return whole < 60 ? whole + " min" : "%d h %d min".formatted(whole / 60, whole % 60);
    }
}
