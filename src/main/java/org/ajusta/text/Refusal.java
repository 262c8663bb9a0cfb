package org.ajusta.text;

import java.util.List;
import java.util.stream.Collectors;

/** A request that Ajusta turns down, with reasons fit to show to the person who made it. */
public class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Kind {
        INVALID,
        CONFLICT,
        NOT_FOUND,
        FORBIDDEN,
        TOO_LARGE,
        TOO_FREQUENT
    }

    private final Kind kind;
    private final String code;
    private final transient List<Problem> problems;

    public Refusal(Kind kind, String code, List<Problem> problems) {
        super(code, null, false, false);
        this.kind = kind;
        this.code = code;
        this.problems = List.copyOf(problems);
    }

    public Refusal(Kind kind, String code, Text reason) {
        this(kind, code, List.of(new Problem("", reason)));
    }

    public static Refusal invalid(List<Problem> problems) {
        return new Refusal(Kind.INVALID, "invalid-input", problems);
    }

    public static Refusal invalid(String field, Text reason) {
        return invalid(List.of(new Problem(field, reason)));
    }

    public static void ifAny(List<Problem> problems) {
        if (!problems.isEmpty()) {
            throw invalid(problems);
        }
    }

    public static Refusal conflict(String code, Text reason) {
        return new Refusal(Kind.CONFLICT, code, reason);
    }

    /** Also the answer for somebody else's record, so that its existence is not revealed. */
    public static Refusal notFound() {
        return new Refusal(Kind.NOT_FOUND, "not-found", Text.of("refusal.not-found"));
    }

    public static Refusal forbidden() {
        return new Refusal(Kind.FORBIDDEN, "forbidden", Text.of("refusal.forbidden"));
    }

    public Kind kind() {
        return kind;
    }

    public String code() {
        return code;
    }

    public List<Problem> problems() {
        return problems;
    }

    public String describe(Wording wording) {
        return problems.stream()
                .map(problem -> (problem.field().isEmpty() ? "" : problem.field() + ": ") + wording.say(problem.text()))
                .collect(Collectors.joining(" "));
    }

    @Override
    public String getMessage() {
        return describe(Wording.ENGLISH);
    }
}
