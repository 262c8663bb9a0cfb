package org.ajusta.account;

import java.util.List;
import java.util.Optional;
import org.ajusta.store.Service;

/** Looks up authorities, firms and people. */
@Service
public class Directory {

    /** The authorities for which the actor may act. */
    public List<Authority> authorities(Actor actor) {
        return Authority.<Authority>list("order by name").stream()
                .filter(authority -> Access.actsFor(actor, authority.id))
                .toList();
    }

    public List<Firm> firms(Actor actor) {
        Access.require(actor, Role.ADMIN, Role.REVIEWER);
        return Firm.list("order by name");
    }

    /** The reviewers who can be given a claim of this authority. */
    public List<Person> reviewers(String authorityId) {
        return Person.list("authorityId = ?1 and role = ?2 and not disabled order by name", authorityId, Role.REVIEWER);
    }

    public List<Person> contractors(String firmId) {
        return Person.list("firmId = ?1 and role = ?2 and not disabled order by name", firmId, Role.CONTRACTOR);
    }

    public Optional<Actor> actor(String login) {
        return Person.<Person>find("login", login).firstResultOptional().map(Person::actor);
    }
}
