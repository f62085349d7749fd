package org.auscult.access.web;

import com.google.common.net.InetAddresses;
import jakarta.servlet.http.HttpServletRequest;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.auscult.base.Setting;

/** The reverse proxies whose {@code X-Forwarded-For} is believed. */
public final class Proxies {

    private static final Pattern COMMA = Pattern.compile("[,\\s]+");

    private record Network(InetAddress first, int hostBits) {

        static Network parse(String text) {
            String[] parts = text.split("/", 2);
            InetAddress first = InetAddresses.forString(parts[0]);
            int bits = first.getAddress().length * Byte.SIZE;
            int prefix = parts.length == 1 ? bits : Integer.parseInt(parts[1]);
            if (prefix < 1 || prefix > bits) {
                throw new IllegalArgumentException(text);
            }
            return new Network(first, bits - prefix);
        }

        boolean holds(InetAddress address) {
            return address.getClass() == first.getClass() && prefixOf(address).equals(prefixOf(first));
        }

        private BigInteger prefixOf(InetAddress address) {
            return new BigInteger(1, address.getAddress()).shiftRight(hostBits);
        }
    }

    private final List<Network> trusted;

    private Proxies(List<Network> trusted) {
        this.trusted = trusted;
    }

    public static Proxies from(Map<String, String> environment) {
        try {
            return new Proxies(
                    items(Setting.AUSCULT_TRUSTED_PROXIES.in(environment).orElse("")).stream()
                            .map(Network::parse)
                            .toList());
        } catch (IllegalArgumentException e) {
            throw Setting.AUSCULT_TRUSTED_PROXIES.refusal(
                    "must list IP addresses or networks, such as 127.0.0.1,172.18.0.0/16.");
        }
    }

    public String clientOf(HttpServletRequest request) {
        return clientOf(
                request.getRemoteAddr(), String.join(",", Collections.list(request.getHeaders("X-Forwarded-For"))));
    }

    /** Each proxy appends its peer, so all to the left of the first stranger may be invented. */
    String clientOf(String peer, String forwardedFor) {
        String client = peer;
        for (String hop : items(forwardedFor).reversed()) {
            if (!isTrusted(client) || !InetAddresses.isInetAddress(hop)) {
                break;
            }
            client = hop;
        }
        return client;
    }

    private boolean isTrusted(String address) {
        return InetAddresses.isInetAddress(address)
                && trusted.stream().anyMatch(network -> network.holds(InetAddresses.forString(address)));
    }

    private static List<String> items(String list) {
        return COMMA.splitAsStream(list).filter(item -> !item.isEmpty()).toList();
    }
}
