package org.outfall.ui.server;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.SocketException;
import java.net.UnknownHostException;
import org.outfall.core.input.FileFaults;

/** Where the server listens. */
record Address(InetAddress host, int port) {
    private static final int HIGHEST_PORT = 65_535;

    /** Proves that the port can be had; for 0, finds one that can. */
    static Address free(String host, int port) throws IOException {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new IOException("There is no port " + port + ". Give --port a number from 0 to 65535.");
        }
        try (ServerSocket probe = new ServerSocket()) {
            probe.setReuseAddress(true);
            probe.bind(new InetSocketAddress(InetAddress.getByName(host), port));
            return new Address(probe.getInetAddress(), probe.getLocalPort());
        } catch (UnknownHostException e) {
            throw new IOException("The address " + host + " is not known. Check --host.", e);
        } catch (SocketException e) {
            throw new IOException(
                    String.valueOf(e.getMessage()).contains("in use")
                            ? "Port " + port
                                    + " is in use. Stop the program that has it, or choose another with --port."
                            : "Outfall cannot listen on " + host + ", port " + port + ": " + FileFaults.cause(e) + ".",
                    e);
        }
    }

    boolean isLoopback() {
        return host.isLoopbackAddress();
    }

    String url() {
        String name = host instanceof Inet6Address ? "[" + host.getHostAddress() + "]" : host.getHostAddress();
        return "http://" + name + ":" + port + "/";
    }
}
