/** The audit trail and its verification, for administrators. */
@org.jspecify.annotations.NullMarked
package org.ajusta.web.audit;
