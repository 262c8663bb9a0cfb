/** New Brunswick's winter maintenance clause. */
@org.jspecify.annotations.NullMarked
package org.ajusta.rules.newbrunswick;
