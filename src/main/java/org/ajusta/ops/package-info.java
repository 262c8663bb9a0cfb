/** Backup and restore. They work on tables as the database describes them, and know no business record. */
@org.jspecify.annotations.NullMarked
package org.ajusta.ops;
