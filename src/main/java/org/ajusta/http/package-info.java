/** What pages and the API share: who is calling, in which language, and how files are handed over. */
@org.jspecify.annotations.NullMarked
package org.ajusta.http;
