/** Index series as the rules see them: definitions, values, links and tariff periods. */
@org.jspecify.annotations.NullMarked
package org.ajusta.rules.series;
