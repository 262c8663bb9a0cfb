package org.ajusta.web.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.ajusta.account.Credentials;
import org.ajusta.demo.DemoAccounts;
import org.ajusta.http.Authentication;
import org.ajusta.text.Text;
import org.ajusta.web.Visit;
import org.ajusta.web.form.FormData;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/")
@PermitAll
public class SignInPages {
    @Inject
    Visit visit;

    @Inject
    RoutingContext request;

    @Inject
    Credentials credentials;

    @CheckedTemplate(basePath = "account")
    static class Templates {
        static native TemplateInstance login(
                String login, String next, List<DemoAccounts.Account> demoAccounts, String demoPassword);
    }

    @GET
    @Path("login")
    public Response form(@RestQuery @Nullable String next) {
        return visit.show(page("", next));
    }

    @POST
    @Path("login")
    public Response signIn() {
        FormData posted = visit.posted();
        return visit.attempt(
                () -> {
                    visit.setCookie(
                            Authentication.SESSION_COOKIE,
                            credentials.signIn(posted.text("login"), posted.text("password")),
                            null);
                    return visit.redirect(Visit.localPath(posted.text("next")));
                },
                () -> page(posted.text("login"), posted.text("next")));
    }

    @POST
    @Path("logout")
    public Response signOut() {
        Optional.ofNullable(Authentication.session(request)).ifPresent(credentials::signOut);
        visit.setCookie(Authentication.SESSION_COOKIE, "", Duration.ZERO);
        return visit.redirect("/login", Text.of("account.signed-out"));
    }

    private TemplateInstance page(String login, @Nullable String next) {
        return Templates.login(
                login, Visit.localPath(next), visit.demo() ? DemoAccounts.ALL : List.of(), DemoAccounts.PASSWORD);
    }
}
