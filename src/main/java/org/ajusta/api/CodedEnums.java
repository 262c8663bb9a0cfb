package org.ajusta.api;

import org.ajusta.text.Coded;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.media.Schema;

/** Lists enums in OpenAPI by their codes, as JSON has them. */
public class CodedEnums implements OASFilter {

    @Override
    public Schema filterSchema(Schema schema) {
        if (schema.getEnumeration() != null) {
            schema.setEnumeration(schema.getEnumeration().stream()
                    .<Object>map(constant -> ((Coded) constant::toString).code())
                    .toList());
        }
        return schema;
    }
}
