package org.auscult;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static org.assertj.core.api.Assertions.assertThat;
import static org.auscult.ArchitectureTest.CODE;

import com.tngtech.archunit.core.domain.JavaClass;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.auscult.access.PatientCheckpoint;
import org.auscult.access.PatientTables;
import org.auscult.access.Repository;
import org.auscult.base.Queries;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Rows that belong to a patient are reached only by repositories, and by those only through the checkpoint. */
class PatientDataTest {
    private static final Pattern DEFINITION = Pattern.compile("(?:create|alter) (?:table|view) (\\w+)([^;]*);");
    private static final Pattern REFERENCE = Pattern.compile("(?:references|from|join) (\\w+)");

    /** All that refers to a clinic, directly or not, so a new table is covered without being listed. */
    private static final Set<String> TABLES = new TreeSet<>(Set.of("clinic", "audio_chunk"));

    /** What the migrations say about each table and view. */
    private static final Map<String, String> DEFINITIONS = new HashMap<>();

    @BeforeAll
    static void readMigrations() throws IOException {
        var migrations = new StringBuilder();
        try (Stream<Path> scripts = Files.list(Path.of("db"))) {
            for (Path script : scripts.toList()) {
                migrations.append(Files.readString(script).replaceAll("--.*", ""));
            }
        }
        for (int known = 0; known < TABLES.size(); ) {
            known = TABLES.size();
            DEFINITION
                    .matcher(migrations)
                    .results()
                    .filter(table -> REFERENCE
                            .matcher(table.group(2))
                            .results()
                            .anyMatch(other -> TABLES.contains(other.group(1))))
                    .forEach(table -> TABLES.add(table.group(1)));
        }
        TABLES.removeAll(Set.of("clinic", "account_clinic"));
        DEFINITION
                .matcher(migrations)
                .results()
                .forEach(table -> DEFINITIONS.merge(table.group(1), table.group(2), String::concat));
        assertThat(TABLES)
                .contains("exam", "report_file", "live_recording", "version_member")
                .doesNotContain("account", "dataset");
    }

    /** Audio is shared by its hash, and is read only for a recording that was loaded. Audit events have no foreign key. */
    @Test
    void everyTableIsLimitedToTheCallersClinics() {
        Set<String> expected = new TreeSet<>(TABLES);
        expected.remove("audio_chunk");
        expected.add("audit_event");

        assertThat(PatientTables.ALL)
                .as("PatientTables.ALL, which says how each table leads to a clinic")
                .map(PatientTables.Table::name)
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void everyTableLeadsToAClinicByItsOwnColumn() {
        Set<String> earlier = new TreeSet<>(Set.of("clinic"));
        for (PatientTables.Table table : PatientTables.ALL) {
            assertThat(table.parents()).as(table.name()).isNotEmpty().isSubsetOf(earlier);
            assertThat(DEFINITIONS.get(table.name())).as(table.name()).containsPattern("\\b" + table.column() + "\\b");
            earlier.add(table.name());
        }
    }

    @Test
    void onlyRepositoriesUseTheCheckpoint() {
        classes()
                .that()
                .belongToAnyOf(PatientCheckpoint.class)
                .should()
                .onlyHaveDependentClassesThat()
                .belongToAnyOf(Repository.class, PatientCheckpoint.class)
                .check(CODE);
    }

    @Test
    void repositoriesHaveNoOtherWayToTheDatabase() {
        noFields()
                .that()
                .areDeclaredInClassesThat()
                .areAssignableTo(Repository.class)
                .should()
                .haveRawType(Queries.class)
                .check(CODE);
    }

    @Test
    void nothingElseLoadsAPatientsEntity() {
        Set<JavaClass> entities = entities();

        assertThat(entities).extracting(JavaClass::getSimpleName).contains("Patient", "SignedReport", "Worksheet");
        assertThat(outsideRepositories()
                        .filter(type -> type.getReferencedClassObjects().stream()
                                .anyMatch(literal -> entities.contains(literal.getValue()))))
                .isEmpty();
    }

    /** ArchUnit cannot see the text of a query, so this reads the constants in the class files. */
    @Test
    void nothingElseNamesAPatientsTableInAQuery() {
        String names = Stream.concat(TABLES.stream(), entities().stream().map(JavaClass::getSimpleName))
                .collect(Collectors.joining("|"));
        Pattern query = Pattern.compile("(?:from|join|into|update|table)\\s+(?:" + names + ")\\b");

        assertThat(query.matcher(bytesOf(CODE.get("org.auscult.clinic.exam.ExamRepository")))
                        .find())
                .isTrue();
        assertThat(outsideRepositories()
                        .filter(type -> query.matcher(bytesOf(type)).find()))
                .isEmpty();
    }

    @Test
    void fewRepositoriesReachBeyondTheCaller() {
        assertThat(CODE.stream()
                        .flatMap(type -> type.getMethodCallsFromSelf().stream())
                        .filter(call -> call.getName().equals("forAllPatients")
                                && !call.getOriginOwner().isEquivalentTo(Repository.class)))
                .map(call -> call.getOriginOwner().getSimpleName())
                .containsOnly(
                        "AnalysisRepository",
                        "AudioRepository",
                        "CampaignRepository",
                        "DatasetContentRepository",
                        "DeliveryRepository",
                        "ErasedItemRepository",
                        "ErasedPatientRepository",
                        "ErasureRepository",
                        "ExamRepository",
                        "FrozenVersionRepository",
                        "InboxRepository",
                        "ImportItemRepository",
                        "ImportRemovalRepository",
                        "LiveRecordingRepository",
                        "MonitoringRepository",
                        "OutcomeRepository",
                        "OutgoingReportRepository",
                        "QueueRepository",
                        "RecipientRepository",
                        "RecordingRepository",
                        "RefilingRepository");
    }

    private static Stream<JavaClass> outsideRepositories() {
        return CODE.stream()
                .filter(type -> !type.isAssignableTo(Repository.class)
                        && !type.getPackageName().contains(".bench"));
    }

    private static Set<JavaClass> entities() {
        return CODE.stream()
                .filter(type -> type.isAnnotatedWith(Entity.class) && TABLES.contains(tableOf(type)))
                .collect(Collectors.toSet());
    }

    private static String tableOf(JavaClass entity) {
        return entity.tryGetAnnotationOfType(Table.class)
                .map(Table::name)
                .orElse(entity.getSimpleName()
                        .replaceAll("(?<=.)(?=[A-Z])", "_")
                        .toLowerCase(Locale.ROOT));
    }

    private static String bytesOf(JavaClass type) {
        try {
            return Files.readString(Path.of(type.getSource().orElseThrow().getUri()), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
