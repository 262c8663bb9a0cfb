/** The JSON API under {@code /api/v1}: thin, over the same services as the pages. */
@org.jspecify.annotations.NullMarked
package org.ajusta.api;
