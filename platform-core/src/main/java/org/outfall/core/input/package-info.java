/** Input as users wrote it, and the reading of it against a method's parameters. */
@NullMarked
package org.outfall.core.input;

import org.jspecify.annotations.NullMarked;
