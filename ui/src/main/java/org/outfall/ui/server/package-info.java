/** Starting the server, and what is installed in it. */
@NullMarked
package org.outfall.ui.server;

import org.jspecify.annotations.NullMarked;
