/** Forms drawn from declared fields. What was typed is kept as text until it is valid, so that nothing is lost. */
@org.jspecify.annotations.NullMarked
package org.ajusta.web.form;
