/** Moves that take nodes from one mode of the latent positions to another. Not public API. */
@NullMarked
package org.gpnet.fit.internal.jumps;

import org.jspecify.annotations.NullMarked;
