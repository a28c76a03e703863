/** The agency's name, logo, paper and numbering. */
@NullMarked
package org.outfall.ui.settings;

import org.jspecify.annotations.NullMarked;
