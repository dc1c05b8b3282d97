/** A model's coordinates, sorted by the structure that its terms declare. Not public API. */
@NullMarked
package org.gpnet.fit.internal.blocks;

import org.jspecify.annotations.NullMarked;
