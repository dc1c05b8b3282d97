import java.util.List;
import org.gpnet.models.GpnetModule;
import org.gpnet.models.spi.*;

/** A plug-in of the first release, with names that gpnet has since come to use. */
public class Namesakes extends GpnetModule {
  @Override
  protected void configure() {
    for (String name : List.of("pairs", "activity", "memory")) {
      named(Dynamics.class, name)
          .toInstance(context -> List.of(Terms.freeNodeEffects(context), new Neighbours(name)));
    }
    named(Family.class, "gp-power").toInstance(context -> new Geometric());
  }

  static class Neighbours extends DeclaredPriors implements PairTerm {
    Neighbours(String name) {
      scalar("own_" + name, Prior.normal(0, 1));
    }

    @Override
    public double value(double[][] values, int slice, int source, int target) {
      return Math.abs(source - target) == 1 ? values[0][0] : 0;
    }
  }

  static class Geometric extends DeclaredPriors implements Dispersion {
    @Override
    public CountLaw law(double[][] values) {
      return (count, logMean) -> count * logMean - (count + 1) * Math.log1p(Math.exp(logMean));
    }
  }
}
