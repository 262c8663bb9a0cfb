/** Exact arithmetic that records itself as the steps of a calculation. */
@org.jspecify.annotations.NullMarked
package org.ajusta.rules.calc;
