package org.auscult.api.health;

import jakarta.enterprise.context.ApplicationScoped;
import org.auscult.base.Node;
import org.auscult.base.Setting;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;

/** Part of {@code /health/live}. It shows the launcher that the answer comes from the portal that it started. */
@Liveness
@ApplicationScoped
public class LaunchCheck implements HealthCheck {

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("portal")
                .withData("launch", Setting.environment().getOrDefault(Node.LAUNCH, ""))
                .up()
                .build();
    }
}
