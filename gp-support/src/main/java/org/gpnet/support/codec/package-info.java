/** Networks and covariates as bytes. Not for use outside gpnet. */
@NullMarked
package org.gpnet.support.codec;

import org.jspecify.annotations.NullMarked;
