package org.gpnet.fit.internal;

import org.gpnet.fit.Sampler;
import org.gpnet.fit.internal.gibbs.GibbsSampler;
import org.gpnet.fit.internal.hmc.HmcSampler;
import org.gpnet.models.ListedModule;
import org.gpnet.models.internal.StandardDistance;
import org.gpnet.models.internal.families.GpDispersion;
import org.gpnet.models.internal.families.NegativeBinomialDispersion;
import org.gpnet.models.internal.families.PowerDispersion;
import org.gpnet.models.internal.terms.PaperModel;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.Dynamics;
import org.gpnet.models.spi.Family;

/** The module of the parts that come with gpnet. */
public final class BuiltIns extends ListedModule {
  @Override
  public void addTo(Table table) {
    table.add(Dynamics.class, "factor", PaperModel.FACTOR);
    table.add(Dynamics.class, "autoregressive", PaperModel.AUTOREGRESSIVE);
    table.add(Dynamics.class, "latent-space", PaperModel.LATENT_SPACE);
    table.add(Distance.class, "squared-euclidean", StandardDistance.SQUARED_EUCLIDEAN);
    table.add(Distance.class, "euclidean", StandardDistance.EUCLIDEAN);
    table.add(Distance.class, "inner-product", StandardDistance.INNER_PRODUCT);
    table.add(Family.class, "gp", GpDispersion::free);
    table.add(Family.class, "poisson", context -> GpDispersion.poisson());
    table.add(Family.class, "negative-binomial", NegativeBinomialDispersion::new);
    table.addUnlessTaken(Family.class, "gp-power", PowerDispersion::new);
    table.add(Sampler.class, "hmc", new HmcSampler());
    table.add(Sampler.class, "gibbs", GibbsSampler.damped());
    table.add(Sampler.class, "gibbs-undamped", GibbsSampler.undamped());
  }
}
