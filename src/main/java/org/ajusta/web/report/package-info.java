/** The report pages. */
@org.jspecify.annotations.NullMarked
package org.ajusta.web.report;
