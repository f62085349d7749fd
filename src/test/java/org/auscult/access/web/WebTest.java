package org.auscult.access.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WebTest {

    @ParameterizedTest
    @CsvSource({
        "192.0.2.1, '198.51.100.7', 192.0.2.1",
        "127.0.0.1, '', 127.0.0.1",
        "127.0.0.1, '203.0.113.9, 198.51.100.7', 198.51.100.7",
        "127.0.0.1, '203.0.113.9, 198.51.100.7, 10.1.255.3', 198.51.100.7",
        "127.0.0.1, '203.0.113.9, 10.2.0.1', 10.2.0.1",
        "127.0.0.1, '2001:db8::1', 2001:db8::1",
        "127.0.0.1, '203.0.113.9, unknown', 127.0.0.1"
    })
    void onlyATrustedProxyNamesTheClient(String peer, String forwardedFor, String client) {
        Proxies proxies = Proxies.from(Map.of("AUSCULT_TRUSTED_PROXIES", "127.0.0.1, 10.1.0.0/16"));

        assertThat(proxies.clientOf(peer, forwardedFor)).isEqualTo(client);
    }

    @ParameterizedTest
    @CsvSource({
        "'', same-origin, , false",
        "'', same-site, http://ward:8080, true",
        "'', cross-site, , true",
        "'', , , false",
        "'', , http://ward:8080, false",
        "'', , http://ward:8081, true",
        "'', , null, true",
        "HTTPS://Auscult.example.org:443/, , https://auscult.example.org, false",
        "https://auscult.example.org, , http://ward:8080, true"
    })
    void aChangeFromAnotherOriginIsForeign(String publicUrl, String fetchSite, String origin, boolean foreign) {
        PublicOrigin site = PublicOrigin.from(Map.of("AUSCULT_PUBLIC_URL", publicUrl));

        assertThat(site.isForeign(fetchSite, origin, "ward:8080")).isEqualTo(foreign);
    }
}
