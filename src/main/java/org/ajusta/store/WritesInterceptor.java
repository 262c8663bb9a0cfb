package org.ajusta.store;

import jakarta.annotation.Priority;
import jakarta.inject.Inject;
import jakarta.interceptor.AroundInvoke;
import jakarta.interceptor.Interceptor;
import jakarta.interceptor.InvocationContext;

/** Its priority puts it outside {@code @Transactional}, which then joins the ledger's transaction. */
@Writes
@Interceptor
@Priority(Interceptor.Priority.PLATFORM_BEFORE + 100)
class WritesInterceptor {
    @Inject
    Ledger ledger;

    @AroundInvoke
    Object write(InvocationContext invocation) {
        return ledger.write(invocation::proceed);
    }
}
