/** Finds the modes that chains leave only slowly, and takes chains from one to another. */
@NullMarked
package org.gpnet.fit.internal.crossings;

import org.jspecify.annotations.NullMarked;
