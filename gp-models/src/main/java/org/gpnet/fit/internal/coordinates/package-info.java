/**
 * Exact changes of coordinates that bring a posterior close to a standard Gaussian. Not public API.
 */
@NullMarked
package org.gpnet.fit.internal.coordinates;

import org.jspecify.annotations.NullMarked;
