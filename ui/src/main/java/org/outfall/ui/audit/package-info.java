/** The log of every change. */
@NullMarked
package org.outfall.ui.audit;

import org.jspecify.annotations.NullMarked;
