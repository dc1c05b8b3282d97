/** Sums of Gaussians over all pairs of points, without a visit to each pair. Not public API. */
@NullMarked
package org.gpnet.models.internal.gaussians;

import org.jspecify.annotations.NullMarked;
