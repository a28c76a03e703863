/** What every route shares: the guards, the reading of a request, and the answer when something fails. */
@NullMarked
package org.outfall.ui.web;

import org.jspecify.annotations.NullMarked;
