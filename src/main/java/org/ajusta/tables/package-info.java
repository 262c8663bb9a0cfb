/** A person's file or typed value, turned into rows, numbers, dates and labelled series. Plain Java. */
@org.jspecify.annotations.NullMarked
package org.ajusta.tables;
