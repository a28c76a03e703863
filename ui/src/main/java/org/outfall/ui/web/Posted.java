package org.outfall.ui.web;

import org.jboss.resteasy.reactive.server.core.ResteasyReactiveRequestContext;
import org.jboss.resteasy.reactive.server.core.multipart.FormData;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;
import org.jspecify.annotations.Nullable;

/** The fields of a form whose names are not known until its method is. */
public final class Posted {
    private final @Nullable FormData fields;

    public Posted(ServerRequestContext request) {
        fields = ((ResteasyReactiveRequestContext) request).getFormData();
    }

    /** The field's text; empty if there is no such field. */
    public String text(String name) {
        FormValue value = fields == null ? null : fields.getFirst(name);
        return value == null || value.isFileItem() ? "" : value.getValue();
    }

    /** A count that the page itself put in the form; 0 if it is missing or damaged. */
    public int count(String name) {
        String text = text(name);
        return text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    }
}
