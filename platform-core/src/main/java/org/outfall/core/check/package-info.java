/** The checks that every plug-in must pass. The test kit runs them under JUnit. */
@NullMarked
package org.outfall.core.check;

import org.jspecify.annotations.NullMarked;
