/** One fit of a study: what it needs, as bytes for any machine, and the worker that runs it. */
@NullMarked
package org.gpnet.study.internal.work;

import org.jspecify.annotations.NullMarked;
