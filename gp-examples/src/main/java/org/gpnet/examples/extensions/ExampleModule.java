package org.gpnet.examples.extensions;

import org.gpnet.fit.Sampler;
import org.gpnet.models.GpnetModule;
import org.gpnet.models.spi.Distance;
import org.gpnet.models.spi.Dynamics;
import org.gpnet.models.spi.Family;
import org.gpnet.theory.check.TheoryCheck;

/** Gives each worked extension its name. */
public final class ExampleModule extends GpnetModule {
  @Override
  protected void configure() {
    named(Distance.class, "gravity").to(GravityDistance.class);
    named(Distance.class, "hyperbolic").to(HyperbolicDistance.class);
    named(Dynamics.class, "node-paths").toInstance(NodePaths::terms);
    named(Dynamics.class, "mean-reverting").toInstance(MeanRevertingFactor::terms);
    named(Family.class, "zip").toInstance(context -> new ZeroInflatedPoisson());
    named(Sampler.class, "langevin").toInstance(Langevin.sampler());
    named(TheoryCheck.class, "zero-share").to(ZeroShareCheck.class);
  }
}
