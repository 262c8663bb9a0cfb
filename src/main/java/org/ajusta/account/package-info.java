/** Authorities, firms, people and their credentials, and who may see what. */
@org.jspecify.annotations.NullMarked
package org.ajusta.account;
