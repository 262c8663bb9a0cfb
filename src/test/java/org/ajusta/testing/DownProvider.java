package org.ajusta.testing;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;

/** An identity provider that is out of order, on loopback. */
public final class DownProvider implements AutoCloseable {
    private final HttpServer server;

    public DownProvider() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            exchange.sendResponseHeaders(503, -1);
            exchange.close();
        });
        server.start();
    }

    public int port() {
        return server.getAddress().getPort();
    }

    public String issuer() {
        return "http://127.0.0.1:" + port() + "/realms/ajusta";
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
