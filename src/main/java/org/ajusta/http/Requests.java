package org.ajusta.http;

import static java.util.Objects.requireNonNullElse;

import io.netty.util.NetUtil;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Facts about a request that need care to get right. */
public final class Requests {
    static final String ID = "requestId";

    private static final int IPV6_NETWORK_BYTES = 8;

    private Requests() {}

    /** Also in the {@code X-Request-Id} header and in every line that the request logs. */
    public static String id(RoutingContext request) {
        return requireNonNullElse(request.get(ID), "");
    }

    /** The scheme, host and port by which the caller reached us. */
    public static String origin(RoutingContext request) {
        return request.request().absoluteURI().replaceFirst("(?s)^(\\w+://[^/?]*).*", "$1");
    }

    /** Whom a limit counts against: an IPv4 address or an IPv6 network, since one subscriber has a whole one. */
    public static String address(RoutingContext context) {
        HttpServerRequest request = context.request();
        String address = request.connection().remoteAddress().hostAddress();
        List<String> forwarded = request.headers().getAll("X-Forwarded-For");
        if (!forwarded.isEmpty() && fromTrustedProxy(request)) {
            // The proxy adds the last entry. Those before it are the caller's own say.
            String last = forwarded.get(forwarded.size() - 1);
            address = last.substring(last.lastIndexOf(',') + 1).strip().replaceFirst("^(\\[.*]|[\\d.]+):\\d+$", "$1");
        }
        var parsed = NetUtil.createInetAddressFromIpAddressString(address);
        if (parsed == null) {
            return "unknown";
        }
        byte[] bytes = parsed.getAddress();
        return bytes.length > IPV6_NETWORK_BYTES
                ? NetUtil.bytesToIpAddress(Arrays.copyOf(Arrays.copyOf(bytes, IPV6_NETWORK_BYTES), bytes.length))
                        + "/64"
                : parsed.getHostAddress();
    }

    /** The path as routes see it: they ignore {@code ;parameters} and a final slash. */
    static String path(RoutingContext request) {
        return request.normalizedPath().replaceAll(";[^/]*", "").replaceFirst("(?<=.)/$", "");
    }

    static @Nullable String bearerToken(RoutingContext request) {
        String scheme = "Bearer ";
        String header = request.request().getHeader("Authorization");
        return header != null && header.regionMatches(true, 0, scheme, 0, scheme.length())
                ? header.substring(scheme.length()).strip()
                : null;
    }

    /** Quarkus overwrites this header when it first works out the scheme, so a caller cannot forge it. */
    private static boolean fromTrustedProxy(HttpServerRequest request) {
        return request.scheme() != null && Boolean.parseBoolean(request.getHeader("X-Forwarded-Trusted-Proxy"));
    }
}
