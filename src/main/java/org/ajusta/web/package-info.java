/** The frame of every page: layout, words, errors and language. Each feature's pages are in a sub-package. */
@org.jspecify.annotations.NullMarked
package org.ajusta.web;
