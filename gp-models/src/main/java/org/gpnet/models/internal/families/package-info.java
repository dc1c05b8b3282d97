/** The built-in laws of the counts, stated plainly. Not public API. */
@NullMarked
package org.gpnet.models.internal.families;

import org.jspecify.annotations.NullMarked;
