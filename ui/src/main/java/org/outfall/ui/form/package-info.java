/** The assessment form, drawn from a method's parameters. Start at {@link org.outfall.ui.form.FormPages}. */
@NullMarked
package org.outfall.ui.form;

import org.jspecify.annotations.NullMarked;
