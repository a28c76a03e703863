/** The routes under {@code /api/v1}. META-INF/openapi.yaml describes each. */
@NullMarked
package org.outfall.ui.api;

import org.jspecify.annotations.NullMarked;
