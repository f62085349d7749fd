package org.auscult.cli.server;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Map;
import org.auscult.base.Setting;

/** Where the portal listens. */
record ListenAddress(InetAddress host, int port) {

    static ListenAddress from(Map<String, String> environment, int port) throws LaunchException {
        String host = Setting.AUSCULT_BIND.in(environment).orElse(PayaraOptions.HOST);
        try {
            return new ListenAddress(InetAddress.getAllByName(host)[0], port);
        } catch (UnknownHostException e) {
            throw new LaunchException(
                    Setting.AUSCULT_BIND + " must be an address of this machine, not \"" + host + "\".", e);
        }
    }

    void requireFree() throws LaunchException {
        try (var socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, port));
        } catch (IOException e) {
            throw new LaunchException(
                    "Port " + port + " is taken or not allowed on " + host.getHostAddress() + " (" + e.getMessage()
                            + "). Choose another with --port.",
                    e);
        }
    }

    /** Where this machine reaches the portal. */
    URI address() {
        String name = host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress();
        return URI.create("http://" + (host.isAnyLocalAddress() ? PayaraOptions.HOST : name) + ":" + port);
    }
}
