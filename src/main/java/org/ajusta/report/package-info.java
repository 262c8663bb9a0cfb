/** Totals and forecasts for an authority or a firm. */
@org.jspecify.annotations.NullMarked
package org.ajusta.report;
