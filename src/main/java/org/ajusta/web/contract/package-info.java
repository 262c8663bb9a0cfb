/** Contracts, their grids of months, and the forms that create and amend them. */
@org.jspecify.annotations.NullMarked
package org.ajusta.web.contract;
