package org.auscult.exchange.notification;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import org.auscult.access.Repository;
import org.auscult.access.account.Account;
import org.auscult.access.account.Clinic;
import org.auscult.clinic.exam.Exam;

@ApplicationScoped
class RecipientRepository extends Repository {

    /** The enabled accounts of the clinic that have an e-mail address. */
    List<Account> reachableIn(Clinic clinic) {
        return forAllPatients()
                .jpql(Account.class, "from Account where ?1 member of clinics and not disabled and email <> ''", clinic)
                .list();
    }

    List<Account> askersIn(Exam exam) {
        return forAllPatients()
                .jpql(Account.class, "select askedBy from Question where recording.exam = ?1", exam)
                .list();
    }
}
