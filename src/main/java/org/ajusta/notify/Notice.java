package org.ajusta.notify;

import jakarta.persistence.Entity;
import java.time.Instant;
import org.ajusta.claim.ClaimTotal;
import org.ajusta.store.Json;
import org.ajusta.store.Numbered;
import org.ajusta.text.Text;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** Something that an authority's reviewers, or a firm's contractors, should know. */
@Entity
@Immutable
public class Notice extends Numbered {
    /** {@link ClaimTotal#ofAuthority} or {@link ClaimTotal#ofFirm}. */
    public String party;

    /** Narrows it to one of the party's people. */
    public @Nullable Long onlyPersonId;

    /** Who caused it, and so is not told. */
    public long actorId;

    /** Whose formats its mail takes. */
    public String authorityId;

    public Instant createdAt;

    /** A {@link Text}, as JSON. It holds nobody's own words, since it becomes the subject of a mail. */
    public String headline;

    /** A {@link Text}, as JSON. */
    public String detail;

    /** The reason that was given, or empty. */
    public String quoted;

    /** The page that it leads to. */
    public String path;

    public Text title() {
        return Json.read(headline, Text.class);
    }

    public Text about() {
        return Json.read(detail, Text.class);
    }
}
