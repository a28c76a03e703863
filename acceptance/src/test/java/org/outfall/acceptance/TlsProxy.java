package org.outfall.acceptance;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;

/** Ends TLS on loopback, and passes the bytes on to a port. */
final class TlsProxy implements AutoCloseable {
    private static final String PASSWORD = "for this test";

    private final ServerSocket listener;
    private final ExecutorService threads = Executors.newCachedThreadPool();

    TlsProxy() throws IOException, GeneralSecurityException {
        Path keys = Product.scratch().resolve("keys.p12");
        Product.run(new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=127.0.0.1",
                "-keystore",
                keys.toString(),
                "-storepass",
                PASSWORD));
        KeyManagerFactory managers = KeyManagerFactory.getInstance("PKIX");
        managers.init(KeyStore.getInstance(keys.toFile(), PASSWORD.toCharArray()), PASSWORD.toCharArray());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(managers.getKeyManagers(), null, null);
        listener = tls.getServerSocketFactory().createServerSocket(0, 50, InetAddress.getLoopbackAddress());
    }

    String url() {
        return "https://127.0.0.1:" + listener.getLocalPort();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // each ends when its socket is closed
    void forwardTo(int port) {
        threads.submit(() -> {
            while (true) {
                Socket outer = listener.accept();
                Socket inner = new Socket(InetAddress.getLoopbackAddress(), port);
                threads.submit(() -> pass(outer, inner));
                threads.submit(() -> pass(inner, outer));
            }
        });
    }

    private static long pass(Socket from, Socket to) throws IOException {
        try (to) {
            return from.getInputStream().transferTo(to.getOutputStream());
        }
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
    }
}
