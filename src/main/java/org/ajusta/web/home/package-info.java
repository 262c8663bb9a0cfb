/** The home page: each role's list of things to do. */
@org.jspecify.annotations.NullMarked
package org.ajusta.web.home;
