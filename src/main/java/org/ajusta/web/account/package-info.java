/** Signing in, and managing people, firms and authorities. */
@org.jspecify.annotations.NullMarked
package org.ajusta.web.account;
