/** Builds a self-contained HTML page with figures. Not for use outside gpnet. */
@NullMarked
package org.gpnet.support.page;

import org.jspecify.annotations.NullMarked;
