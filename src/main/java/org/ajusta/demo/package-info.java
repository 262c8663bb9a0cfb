/** The accounts and the made-up story of demo mode. */
@org.jspecify.annotations.NullMarked
package org.ajusta.demo;
