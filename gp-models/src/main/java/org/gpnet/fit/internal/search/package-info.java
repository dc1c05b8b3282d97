/**
 * The search for the modes of a posterior, and the points that chains start from. Not public API.
 */
@NullMarked
package org.gpnet.fit.internal.search;

import org.jspecify.annotations.NullMarked;
