package org.auscult.lab.monitoring;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.auscult.access.Roles;
import org.auscult.base.Times;
import org.auscult.corpus.text.SpreadsheetText;
import org.jspecify.annotations.Nullable;

/** How the caller's clinics work, by month. It names no patient. */
@Stateless
@RolesAllowed(Roles.ADMIN)
public class ServiceFigures {

    private static final int MONTHS = 24;

    @Inject
    private ServiceFigureRepository repository;

    @Inject
    private Clock clock;

    /** By clinic, and the newest month first. */
    public List<ServiceMonth> all() {
        LocalDate today = LocalDate.now(clock);
        return repository.since(Times.startOf(today.withDayOfMonth(1).minusMonths(MONTHS - 1)), Times.startOf(today));
    }

    public String csv() throws IOException {
        var text = new StringBuilder().append(SpreadsheetText.BYTE_ORDER_MARK);
        try (var csv = new CSVPrinter(text, CSVFormat.DEFAULT)) {
            csv.printRecord(
                    "clinic",
                    "month",
                    "exams",
                    "routine_signed",
                    "routine_median_minutes",
                    "routine_90th_minutes",
                    "urgent_signed",
                    "urgent_median_minutes",
                    "urgent_90th_minutes",
                    "retakes",
                    "referrals",
                    "overdue_follow_ups",
                    "failed_deliveries");
            for (ServiceMonth row : all()) {
                csv.printRecord(
                        SpreadsheetText.cell(row.clinic()),
                        row.month(),
                        row.exams(),
                        row.routineSigned(),
                        rounded(row.routineMedian()),
                        rounded(row.routine90th()),
                        row.urgentSigned(),
                        rounded(row.urgentMedian()),
                        rounded(row.urgent90th()),
                        row.retakes(),
                        row.referrals(),
                        row.overdueFollowUps(),
                        row.failedDeliveries());
            }
        }
        return text.toString();
    }

    private static @Nullable Long rounded(@Nullable Double minutes) {
        return minutes == null ? null : Math.round(minutes);
    }
}
