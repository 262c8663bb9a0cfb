/** Tells people when it is their turn: in the application, and by mail from an outbox. */
@org.jspecify.annotations.NullMarked
package org.ajusta.notify;
