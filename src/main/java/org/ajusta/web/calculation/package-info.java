/** A calculation on a page, and the public calculator. */
@org.jspecify.annotations.NullMarked
package org.ajusta.web.calculation;
