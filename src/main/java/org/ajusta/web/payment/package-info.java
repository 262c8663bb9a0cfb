/** The pages of payment runs, settlements and statements. */
@org.jspecify.annotations.NullMarked
package org.ajusta.web.payment;
