/** The list of the parts that come with gpnet. Not public API. */
@NullMarked
package org.gpnet.fit.internal;

import org.jspecify.annotations.NullMarked;
