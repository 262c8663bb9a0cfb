package org.ajusta.account;

import io.quarkus.elytron.security.common.BcryptUtil;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import org.ajusta.store.Now;
import org.ajusta.store.Service;
import org.ajusta.store.Settings;
import org.ajusta.store.Sha256;
import org.ajusta.store.Writes;
import org.ajusta.text.Refusal;
import org.ajusta.text.Text;
import org.jspecify.annotations.Nullable;

/** Signs people in and out, and recognises their sessions and API tokens. */
@Service
public class Credentials {
    private static final Duration SESSION_LENGTH = Duration.ofHours(12);
    private static final SecureRandom RANDOM = new SecureRandom();

    @Inject
    Settings settings;

    @Inject
    Now now;

    /** The secret of a new session. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public String signIn(String login, String password) {
        Person person = byLogin(login)
                .filter(found -> admitted(found)
                        && found.passwordHash != null
                        && BcryptUtil.matches(password, found.passwordHash))
                .orElseThrow(() -> Refusal.invalid("login", Text.of("account.wrong-password")));
        var secret = new byte[32];
        RANDOM.nextBytes(secret);
        String session = Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
        issue(person.id, Credential.Kind.SESSION, session, "", now.instant().plus(SESSION_LENGTH));
        return session;
    }

    @Writes
    public void signOut(String session) {
        Credential.delete("secretHash = ?1 and kind = ?2", Sha256.of(session), Credential.Kind.SESSION);
    }

    @Writes
    public void issue(long personId, Credential.Kind kind, String secret, String label, @Nullable Instant expiresAt) {
        var credential = new Credential();
        credential.kind = kind;
        credential.secretHash = Sha256.of(secret);
        credential.person = Person.findById(personId);
        credential.label = label;
        credential.createdAt = now.instant();
        credential.expiresAt = expiresAt;
        credential.persist();
    }

    /** Asked on every request, so that disabling someone takes effect at once. */
    public Optional<Identity> recognise(Credential.Kind kind, String secret) {
        return Credential.getEntityManager()
                .createQuery(
                        "select p, a from Credential c join c.person p left join Authority a on a.id = p.authorityId where c.secretHash = ?1 and c.kind = ?2 and (c.expiresAt is null or c.expiresAt > ?3)",
                        Object[].class)
                .setParameter(1, Sha256.of(secret))
                .setParameter(2, kind)
                .setParameter(3, now.instant())
                .getResultList()
                .stream()
                .filter(row -> admitted((Person) row[0]))
                .findFirst()
                .map(row -> new Identity(((Person) row[0]).actor(), (Authority) row[1]));
    }

    Optional<Person> byLogin(String login) {
        return Person.find("login", login.strip().toLowerCase(Locale.ROOT).replace("\0", ""))
                .firstResultOptional();
    }

    private boolean admitted(Person person) {
        return !person.disabled && (!person.demo || settings.inDemo());
    }
}
