/** Charts laid out on the server and drawn as SVG, so that they need no script and print as they show. */
@org.jspecify.annotations.NullMarked
package org.ajusta.web.chart;
