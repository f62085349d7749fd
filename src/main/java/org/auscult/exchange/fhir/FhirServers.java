package org.auscult.exchange.fhir;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.Strings;
import org.auscult.base.RefusedException;
import org.auscult.base.Setting;

/**
 * Which record system a clinic has. A further server has the same variables with a suffix, such as _NORTH. Only the operator sets
 * them, so no account can turn the credentials to another address.
 */
@ApplicationScoped
public class FhirServers {

    private static final Pattern ADDRESS = Pattern.compile(Setting.AUSCULT_FHIR_URL + "(|_[A-Z0-9]+)");

    /** The variables of each server without their suffix, by that suffix. */
    private final Map<String, Map<String, String>> variables = new TreeMap<>();

    /** They keep their tokens. */
    private final Map<String, FhirServer> servers = new ConcurrentHashMap<>();

    FhirServers() {
        this(Setting.environment());
    }

    FhirServers(Map<String, String> environment) {
        environment.forEach((name, value) -> {
            Matcher address = ADDRESS.matcher(name);
            if (address.matches() && !value.isBlank()) {
                String suffix = address.group(1);
                variables.put(
                        suffix,
                        Arrays.stream(Setting.values())
                                .collect(Collectors.toMap(
                                        Setting::name, setting -> environment.getOrDefault(setting + suffix, ""))));
            }
        });
    }

    /** Refuses a wrong variable of any server. */
    public static void check(Map<String, String> environment) {
        var all = new FhirServers(environment);
        all.variables.keySet().forEach(all::withSuffix);
    }

    /** A wrong variable is not noticed here, so that it fails no signature. */
    boolean serves(UUID clinic) {
        return suffixOf(clinic).isPresent();
    }

    FhirServer of(UUID clinic) {
        return withSuffix(suffixOf(clinic)
                .orElseThrow(
                        () -> RefusedException.notFoundBecause("This clinic is not connected to a record system.")));
    }

    private FhirServer withSuffix(String suffix) {
        try {
            return servers.computeIfAbsent(suffix, key -> FhirServer.from(variables.getOrDefault(key, Map.of())));
        } catch (RefusedException wrong) {
            throw RefusedException.conflict(wrong.getMessage().replaceAll("AUSCULT_\\w+", "$0" + suffix));
        }
    }

    /** The server that lists the clinic, or else the one without a suffix if that has no list. */
    private Optional<String> suffixOf(UUID clinic) {
        return variables.keySet().stream()
                .filter(suffix -> clinicsOf(suffix)
                        .filter(listed -> Strings.CI.contains(listed, clinic.toString()))
                        .isPresent())
                .findFirst()
                .or(() -> Optional.of("")
                        .filter(suffix -> variables.containsKey(suffix)
                                && clinicsOf(suffix).isEmpty()));
    }

    private Optional<String> clinicsOf(String suffix) {
        return Setting.AUSCULT_FHIR_CLINICS.in(variables.getOrDefault(suffix, Map.of()));
    }
}
