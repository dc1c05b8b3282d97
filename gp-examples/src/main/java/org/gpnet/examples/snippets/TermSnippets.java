package org.gpnet.examples.snippets;

import java.nio.file.Path;
import org.gpnet.fit.Fit;
import org.gpnet.io.CovariateReader;
import org.gpnet.io.NetworkReader;
import org.gpnet.io.Presence;
import org.gpnet.io.Reading;
import org.gpnet.models.Covariate;
import org.gpnet.models.Model;
import org.gpnet.models.ModelSpec;

/** The example of reading options and covariates in docs/java.md. */
final class TermSnippets {
  private TermSnippets() {}

  static Fit fit(Path trips, Path distances) {
    Reading reading = Presence.fromActivity(NetworkReader.create().withDirected(true).read(trips));
    ModelSpec spec = ModelSpec.of("factor+seasonal", "gp").withSeason(12);
    for (Covariate covariate : CovariateReader.covariates(distances, System.err::println)) {
      spec = spec.withCovariate(covariate);
    }
    Fit fit = Fit.of(Model.of(reading.network(), spec));
    return fit;
  }
}
