/** How a clause declares its terms and inputs, and the one reader that validates them for forms and the API. */
@org.jspecify.annotations.NullMarked
package org.ajusta.rules.field;
