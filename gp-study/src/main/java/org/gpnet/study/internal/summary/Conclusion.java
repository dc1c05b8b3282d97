package org.gpnet.study.internal.summary;

import java.nio.file.Path;
import java.util.List;

/**
 * A finished study, for a terminal.
 *
 * @param overview a header, and a row for each design, model and sampler
 */
public record Conclusion(
    List<List<String>> overview,
    List<String> verdict,
    List<String> warnings,
    Path table,
    Path report) {}
