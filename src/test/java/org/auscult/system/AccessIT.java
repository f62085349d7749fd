package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;

/** Walks every address as each role and as nobody, against the table in access-rules.txt. */
@OnSharedPortal
class AccessIT {

    private static final String FILE =
            "--end\r\nContent-Disposition: form-data; name=\"file\"; filename=\"trachea.wav\"\r\n\r\nno sound\r\n--end--\r\n";

    /** @param request what a call needs to get as far as the check of its role: a query, a JSON body, or "file" */
    private record Rule(Route route, String roles, String request) {
        String address() {
            return route.path() + (request.startsWith("?") ? request : "");
        }

        boolean allows(String role) {
            return roles.equals("public") || (!role.equals("nobody") && (roles.equals("any") || roles.contains(role)));
        }
    }

    private final Map<String, String> ids = new HashMap<>();
    private final SoftAssertions softly = new SoftAssertions();

    @Test
    void everyRouteHasARule() throws IOException {
        assertThat(rules()).extracting(Rule::route).containsExactlyInAnyOrderElementsOf(Route.all());
    }

    @Test
    void everyRouteAdmitsItsRolesAndNoOthers(SharedPortal shared) throws IOException {
        fileASignedExam(shared.physician());
        for (String role : List.of("nobody", "nurse", "physician", "specialist", "admin")) {
            Visitor visitor =
                    role.equals("nobody") ? new Visitor(shared.portal().address()) : shared.visitorOf(role);
            for (Rule rule : rules()) {
                check(visitor, role, rule, addressOf(rule));
                if (rule.route().isFacelet()) {
                    check(visitor, role, rule, addressOf(rule).replaceFirst("(?=\\?|$)", ".xhtml"));
                }
            }
            for (String address : List.of(
                    "/metrics",
                    "/openapi",
                    "/api/v1/application.wadl",
                    "/WEB-INF/web.xml",
                    "/admin/../physician/patients;/../../WEB-INF/web.xml")) {
                softly.assertThat(visitor.get(address).status())
                        .as("%s as %s", address, role)
                        .isIn(303, 400, 401, 403, 404);
            }
        }
        softly.assertAll();
    }

    /** Changes name real records too. They must be answered as if there were none. */
    @Test
    void noRouteShowsAPatientToAUserOfAnotherClinic(SharedPortal shared) throws Exception {
        fileASignedExam(shared.physician());
        Visitor visitor = Specialist.join(shared, "outsider", "PHYSICIAN", "ADMIN")
                .onlyIn(SharedPortal.OTHER_CLINIC)
                .visit();
        String[] traces =
                Stream.concat(Stream.of("Unwalked"), ids.values().stream()).toArray(String[]::new);
        for (Rule rule : rules()) {
            boolean read = rule.route().method().equals("GET");
            String id = ids.get(kindOf(rule));
            if (id != null && rule.address().contains("{")) {
                Client.Reply real = ask(visitor, rule, addressOf(rule, id));
                Client.Reply absent =
                        ask(visitor, rule, addressOf(rule, UUID.randomUUID().toString()));
                softly.assertThat(real.status())
                        .as("%s", rule.route())
                        .isEqualTo(read ? 404 : absent.status())
                        .isIn(404, 422);
                if (rule.route().isApi()) {
                    softly.assertThat(real.text()).as("%s", rule.route()).isEqualTo(absent.text());
                }
            } else if (read) {
                String text = ask(visitor, rule, addressOf(rule)).text();
                softly.assertThat(text).as("%s", rule.route()).doesNotContain(traces);
            }
        }
        softly.assertAll();
    }

    private void check(Visitor visitor, String role, Rule rule, String address) {
        Client.Reply response = ask(visitor, rule, address);
        var status = softly.assertThat(response.status())
                .as("%s %s as %s", rule.route().method(), address, role);
        if (rule.allows(role)) {
            status.isNotIn(401, 403).isLessThan(500);
            if (!rule.roles().equals("public")) {
                softly.assertThat(Objects.toString(response.header("location"), ""))
                        .as(address)
                        .doesNotStartWith("/login");
                softly.assertThat(response.header("cache-control")).as(address).contains("no-store");
            }
        } else if (role.equals("nobody")) {
            status.isEqualTo(rule.route().isApi() ? 401 : 303);
        } else {
            status.isEqualTo(403);
        }
        if (!List.of("nurse", "physician").contains(role)) {
            softly.assertThat(response.text()).as("%s as %s", address, role).doesNotContain("Unwalked", ids.get("mrn"));
        }
    }

    private static Client.Reply ask(Visitor visitor, Rule rule, String address) {
        String method = rule.route().method();
        if (!method.matches("POST|PUT")) {
            return visitor.send(method, address, "", "X-Requested-With", "test");
        }
        boolean file = rule.request().equals("file");
        String body = file ? FILE : rule.request().startsWith("{") ? rule.request() : "{}";
        return visitor.send(
                method,
                address,
                body,
                "X-Requested-With",
                "test",
                "Content-Type",
                file ? "multipart/form-data; boundary=end" : "application/json");
    }

    /** Reads name a real record, so that there is something to give away. Changes name none, and so change nothing. */
    private String addressOf(Rule rule) {
        String id = rule.route().method().equals("GET") ? ids.get(kindOf(rule)) : null;
        return addressOf(rule, id == null ? UUID.randomUUID().toString() : id);
    }

    private static String addressOf(Rule rule, String id) {
        return rule.address().replaceAll("\\{\\w+}", id);
    }

    private static String kindOf(Rule rule) {
        return rule.route().path().replaceFirst("^/(api/v1|[a-z]+)/([a-z]+?)s?\\b.*", "$2");
    }

    private void fileASignedExam(Client physician) {
        String patient = physician.addPatient("Unwalked");
        Client.Reply filed = physician.upload(
                patient, "trachea", "Unwalked.wav", Synthesizer.breathing(3, 77).toWav());
        String recording = filed.string("id");
        physician.awaitAnalysis(recording);
        ids.put(
                "question",
                physician
                        .post("recordings/" + recording + "/questions", Map.of("text", "Does Unwalked wheeze?"))
                        .string("id"));
        Client.Reply report = physician.post(
                "exams/" + filed.string("examId") + "/reports",
                Map.of("revision", 0, "findings", Map.of(recording, List.of("normal"))));
        ids.putAll(Map.of("patient", patient, "exam", filed.string("examId"), "report", report.string("id")));
        ids.putAll(Map.of("recording", recording, "sound", recording, "annotation", recording));
        ids.putAll(Map.of("before", patient, "transfer", filed.string("examId")));
        ids.put("mrn", physician.get("patients/" + patient).string("mrn"));
    }

    private static List<Rule> rules() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/access-rules.txt")).stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> (line + " ").split(" +", 4))
                .map(cells -> new Rule(new Route(cells[0], cells[1]), cells[2], cells[3].strip()))
                .toList();
    }
}
