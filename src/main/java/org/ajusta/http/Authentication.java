package org.ajusta.http;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.security.spi.runtime.BlockingSecurityExecutor;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.Cookie;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.ajusta.account.Credential;
import org.ajusta.account.Credentials;
import org.ajusta.account.Identity;
import org.jspecify.annotations.Nullable;

/** Recognises the caller: by a bearer token on the API, by a session cookie on pages, and never the other way round. */
@ApplicationScoped
public class Authentication implements HttpAuthenticationMechanism {
    public static final String SESSION_COOKIE = "ajusta-session";
    private static final String BEARER = "Bearer ";

    @Inject
    Credentials credentials;

    @Inject
    BlockingSecurityExecutor executor;

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext request, IdentityProviderManager providers) {
        boolean api = RequestShape.isApi(request);
        String secret = api ? token(request) : session(request);
        if (secret == null || request.normalizedPath().startsWith("/static/")) {
            return Uni.createFrom().nullItem();
        }
        Credential.Kind kind = api ? Credential.Kind.API_TOKEN : Credential.Kind.SESSION;
        return executor.executeBlocking(() -> credentials
                .recognise(kind, secret)
                .map(identity -> admit(request, identity))
                .orElse(null));
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext request) {
        return Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Bearer"));
    }

    @Override
    public int getPriority() {
        return 2000;
    }

    public static @Nullable String session(RoutingContext request) {
        Cookie cookie = request.request().getCookie(SESSION_COOKIE);
        return cookie == null ? null : cookie.getValue();
    }

    private static @Nullable String token(RoutingContext request) {
        String header = request.request().getHeader("Authorization");
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? header.substring(BEARER.length()).strip()
                : null;
    }

    private static SecurityIdentity admit(RoutingContext request, Identity identity) {
        request.put(Caller.IDENTITY, identity);
        return QuarkusSecurityIdentity.builder()
                .setPrincipal(
                        new QuarkusPrincipal(Long.toString(identity.actor().id())))
                .addRole(identity.actor().role().code())
                .build();
    }
}
