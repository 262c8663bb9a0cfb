/** What Ajusta says: messages in French and English, local formats, and refusals. Plain Java. */
@org.jspecify.annotations.NullMarked
package org.ajusta.text;
