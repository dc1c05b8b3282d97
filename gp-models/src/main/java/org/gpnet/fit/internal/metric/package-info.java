/** The curvature of a posterior, block by block. Not public API. */
@NullMarked
package org.gpnet.fit.internal.metric;

import org.jspecify.annotations.NullMarked;
