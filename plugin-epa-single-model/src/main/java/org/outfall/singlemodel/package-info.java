/** Any one of EPA's standard models, on its own. Start at {@link org.outfall.singlemodel.SingleModelMethod}. */
@NullMarked
package org.outfall.singlemodel;

import org.jspecify.annotations.NullMarked;
