/** SWDE's price revision, article 38/7. */
@org.jspecify.annotations.NullMarked
package org.ajusta.rules.swde;
