package org.auscult;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Asynchronous;
import jakarta.ejb.Stateless;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Executors;
import org.auscult.access.Repository;
import org.auscult.access.account.AccountStore;
import org.auscult.access.audit.AuditStore;
import org.auscult.access.audit.Audited;
import org.auscult.base.JsonConverter;
import org.auscult.base.Node;
import org.auscult.base.Queries;
import org.auscult.base.Setting;
import org.hibernate.annotations.Immutable;
import org.junit.jupiter.api.Test;

/** Keeps docs/architecture.md true. */
class ArchitectureTest {

    /** Each imports only from those after it. */
    private static final List<String> ORDER = List.of(
            "bench",
            "cli",
            "portal",
            "api",
            "lab",
            "annotation",
            "exchange",
            "clinic",
            "registry",
            "jobs",
            "access",
            "learn",
            "corpus",
            "label",
            "sound",
            "base");

    static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.auscult");

    private static final DescribedPredicate<JavaClass> IN_THE_PORTAL = JavaClass.Predicates.resideOutsideOfPackages(
            packages(List.of("cli", "bench", "learn", "corpus", "label", "sound")));

    @Test
    void everyPackageHasItsPlace() {
        classes().should().resideInAnyPackage(packages(ORDER)).check(CODE);
    }

    @Test
    void packagesImportOnlyFromLaterOnes() {
        for (int row = 1; row < ORDER.size(); row++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(ORDER.subList(row, ORDER.size())))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(ORDER.subList(0, row)))
                    .check(CODE);
        }
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.auscult.(**)").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void theScienceIsPlainJava() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("learn", "corpus", "label", "sound")))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta..", "java.sql..", "org.hibernate..")
                .check(CODE);
    }

    @Test
    void everyServiceSaysWhoMayCallIt() {
        classes()
                .that()
                .areAnnotatedWith(Stateless.class)
                .should()
                .beAnnotatedWith(RolesAllowed.class)
                .orShould()
                .beAnnotatedWith(PermitAll.class)
                .check(CODE);
    }

    @Test
    void whatAUserChangesIsOnTheAuditTrail() {
        assertThat(CODE.stream()
                        .filter(type -> type.isAnnotatedWith(RolesAllowed.class)
                                && !type.getPackageName().contains(".access"))
                        .flatMap(service -> service.getMethods().stream())
                        .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(method -> !method.getName().equals("lock"))
                        .filter(method -> calls(method, "persist|remove|execute.*|lock.*"))
                        .filter(method -> !method.isAnnotatedWith(Audited.class) && !calls(method, "record"))
                        .map(method -> method.getOwner().getSimpleName() + "." + method.getName()))
                .as("steps of other acts")
                .containsExactlyInAnyOrder(
                        "Datasets.dropSource",
                        "Exams.lockForChange",
                        "Imports.receive",
                        "Imports.preview",
                        "Recordings.lockForRemoval",
                        "Recordings.uploadedWith");
    }

    private static boolean calls(JavaMethod method, String names) {
        return method.getMethodCallsFromSelf().stream()
                .anyMatch(call -> call.getName().matches(names));
    }

    @Test
    void pagesAndApiReachDataOnlyThroughServices() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("portal", "api")))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Queries.class, AccountStore.class, AuditStore.class)
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(Repository.class)
                .check(CODE);
    }

    @Test
    void onlyQueriesReachesTheEntityManager() {
        noClasses()
                .that(IN_THE_PORTAL)
                .and()
                .doNotBelongToAnyOf(Queries.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(EntityManager.class)
                .check(CODE);
    }

    @Test
    void jsonColumnsAreNotCopiedWhenTheyAreLoaded() {
        classes()
                .that()
                .areAssignableTo(JsonConverter.class)
                .and()
                .doNotHaveModifier(JavaModifier.ABSTRACT)
                .should()
                .beAnnotatedWith(Immutable.class)
                .check(CODE);
    }

    @Test
    void onlyTheSchedulerStartsBackgroundWork() {
        noClasses()
                .that(IN_THE_PORTAL)
                .and()
                .resideOutsideOfPackage("org.auscult.jobs")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("jakarta.enterprise.concurrent..", "jakarta.batch..")
                .orShould()
                .dependOnClassesThat()
                .belongToAnyOf(Asynchronous.class, Thread.Builder.class, Executors.class)
                .check(CODE);
    }

    @Test
    void leasesNeverReadANodesClock() {
        noClasses()
                .that()
                .resideInAPackage("org.auscult.jobs")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Clock.class, Instant.class)
                .check(CODE);
    }

    @Test
    void theTimeComesFromTheInjectedClock() {
        noClasses()
                .that(IN_THE_PORTAL)
                .should()
                .callMethodWhere(
                        DescribedPredicate.describe(
                                "reads the system's clock",
                                call -> call.getTarget()
                                        .getFullName()
                                        .matches(
                                                "java.time.\\w+.now\\((java.time.ZoneId)?\\)|.*(currentTimeMillis|SystemClock.clock)\\(\\)")))
                .check(CODE);
    }

    @Test
    void settingsAreReadInOnePlace() {
        noClasses()
                .that(IN_THE_PORTAL)
                .and()
                .doNotBelongToAnyOf(Setting.class, Node.class)
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "reads a setting",
                        call -> call.getTarget().getFullName().matches("java.lang.System.(getenv|getProperty).*")))
                .check(CODE);
    }

    private static String[] packages(List<String> names) {
        return names.stream().map(name -> "org.auscult." + name + "..").toArray(String[]::new);
    }
}
