package org.ajusta.store;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Stereotype;
import jakarta.transaction.Transactional;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.ajusta.text.Refusal;

/** A bean whose methods each run in a transaction. One that changes anything is also marked {@link Writes}. */
@Stereotype
@ApplicationScoped
@Transactional(dontRollbackOn = Refusal.class)
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface Service {}
