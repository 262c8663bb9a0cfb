/** Series, the publications that feed them, and every version of each value. */
@org.jspecify.annotations.NullMarked
package org.ajusta.index;
