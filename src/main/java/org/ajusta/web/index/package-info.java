/** The administrator's pages for publications and series, and the public pages of each series. */
@org.jspecify.annotations.NullMarked
package org.ajusta.web.index;
