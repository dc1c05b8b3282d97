package org.gpnet.study.internal.work;

import org.gpnet.fit.FitOptions;
import org.gpnet.models.ModelSpec;

/**
 * All that a worker needs for a fit, but its seeds.
 *
 * @param yardstick the model of this source that conditions on most slices. All are scored on its
 *     cells, so that their criteria can be compared
 */
public record Recipe(Source source, ModelSpec model, FitOptions options, ModelSpec yardstick) {}
