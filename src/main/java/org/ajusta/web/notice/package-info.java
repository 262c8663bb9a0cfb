/** The list of notices, and their count in the masthead. */
@org.jspecify.annotations.NullMarked
package org.ajusta.web.notice;
