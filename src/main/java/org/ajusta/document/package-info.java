/** Files for people to keep: a calculation as a PDF or a live workbook, and any list as CSV or a workbook. */
@org.jspecify.annotations.NullMarked
package org.ajusta.document;
