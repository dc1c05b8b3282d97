package org.gpnet.io;

import java.util.List;
import org.gpnet.models.Covariate;
import org.gpnet.network.Network;

/**
 * A network, and how it was read.
 *
 * @param network the counts
 * @param notes sentences on what was read, dropped and merged; the last gives the network's size
 * @param warnings sentences on what may not be as the user intends
 * @param covariates the columns that {@link NetworkReader#withCovariateColumns} named
 */
public record Reading(
    Network network, List<String> notes, List<String> warnings, List<Covariate> covariates) {
  /** Copies the lists. */
  public Reading {
    notes = List.copyOf(notes);
    warnings = List.copyOf(warnings);
    covariates = List.copyOf(covariates);
  }

  /** A reading without covariates. */
  public Reading(Network network, List<String> notes, List<String> warnings) {
    this(network, notes, warnings, List.of());
  }
}
