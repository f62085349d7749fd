package org.auscult.system;

import static org.assertj.core.api.Assertions.assertThat;

import org.auscult.sound.synthetic.Synthesizer;
import org.junit.jupiter.api.Test;

@OnSharedPortal
class HealthIT {

    @Test
    void healthIsPublicAndMetricsAreNot(SharedPortal shared) {
        var nobody = new Client(shared.portal().address(), "wrong");

        assertThat(nobody.get("/health/live").status()).isEqualTo(200);
        assertThat(nobody.get("/health/ready").status()).isEqualTo(200);
        assertThat(nobody.get("/health/ready").text()).contains("database", "disk");
        nobody.get("metrics").isProblem(401, "token");
    }

    @Test
    void metricsCountRequestsAndAnalysesWithoutNamingThem(SharedPortal shared) {
        Client physician = shared.physician();
        String patient = physician.addPatient("Metrics");
        physician.awaitAnalysis(
                physician.upload(patient, "breath", Synthesizer.breathing(3, 1)).string("id"));

        Client.Reply metrics = shared.specialist().get("metrics");

        assertThat(metrics.header("Content-Type")).startsWith("text/plain").contains("version=0.0.4");
        assertThat(metrics.text())
                .containsPattern("(?m)^auscult_request_duration_seconds_count\\{method=\"POST\",status=\"201\"} [1-9]")
                .containsPattern("(?m)^auscult_analysis_duration_seconds_count\\{state=\"done\"} [1-9]")
                .containsPattern("(?m)^auscult_database_bytes [1-9]")
                .contains("auscult_analyses_pending ", "jvm_memory_used_bytes")
                .doesNotContain(patient);
    }
}
