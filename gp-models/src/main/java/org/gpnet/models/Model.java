package org.gpnet.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.gpnet.mcmc.SmoothDensity;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.ModelParts;
import org.gpnet.models.internal.likelihood.CellLayout;
import org.gpnet.models.spi.CarryoverTerm;
import org.gpnet.models.spi.Dispersion;
import org.gpnet.models.spi.Family;
import org.gpnet.models.spi.History;
import org.gpnet.models.spi.Term;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * A model of one network. The counts are independent given the parameters, with one {@link
 * org.gpnet.models.spi.CountLaw} and a log mean that is the sum of the {@link Term}s, unless one is
 * a {@link CarryoverTerm}. Immutable.
 */
public final class Model {
  private final Network network;
  private final ModelSpec spec;
  private final Registry registry;
  private final List<Term> terms;
  private final Dispersion dispersion;
  private final List<String> priorNames;
  private final Map<String, Double> priorScales;
  private final History history;
  private final Layout layout;
  private final int firstSlice;
  private @Nullable CellLayout cells;

  /** Null without a term that carries counts over. */
  final @Nullable CarriedAmounts carried;

  private Model(
      Network network, ModelSpec spec, Registry registry, CovariateTerms.@Nullable Future future) {
    if (network.nodeCount() < 2 || network.sliceCount() < 1) {
      throw new BadInputException("a model needs 2 nodes and 1 slice at least, not the " + network);
    }
    this.network = network;
    this.spec = spec;
    this.registry = registry;
    Context context = new Context(network, spec, registry);
    List<Term> all = new ArrayList<>(Combination.named(spec.dynamics(), registry).terms(context));
    int conditioning = 0;
    List<CarryoverTerm> carrying = new ArrayList<>();
    for (Term term : all) {
      conditioning = Math.max(conditioning, term.conditioningSlices());
      if (term instanceof CarryoverTerm carrier) {
        carrying.add(carrier);
      }
    }
    if (carrying.size() > 1) {
      throw new BadInputException(
          "the dynamics '" + spec.dynamics() + "' has two terms that carry counts over; keep one");
    }
    this.firstSlice = conditioning;
    if (!spec.covariates().isEmpty()) {
      all.addAll(CovariateTerms.of(context, firstSlice, future));
    }
    this.terms = List.copyOf(all);
    this.dispersion = registry.get(Family.class, spec.family()).dispersion(context);
    this.priorNames = context.checkPriors();
    this.priorScales = Collections.unmodifiableMap(context.scales);
    this.history = History.of(network);
    this.carried =
        carrying.isEmpty() ? null : new CarriedAmounts(carrying.get(0), network, history);
    this.layout = new Layout(terms, dispersion);
  }

  /** The described model of the network, from the built-in parts and those on the class path. */
  public static Model of(Network network, ModelSpec spec) {
    return of(network, spec, Registry.load());
  }

  /** The described model of the network, from the parts in the registry. */
  public static Model of(Network network, ModelSpec spec, Registry registry) {
    return new Model(network, spec, registry, null);
  }

  /** The same model of another network. */
  public Model on(Network other) {
    return new Model(other, spec, registry, null);
  }

  /**
   * The same model, which also knows its covariates in the slices that follow the network's. Its
   * points are this model's. A forecast needs it if a covariate changes with time.
   *
   * @param future the same nodes in the next slices; each cell that is not missing needs its values
   * @param newer values for those slices, in the place of or beside those of the description
   */
  public Model ahead(Network future, List<Covariate> newer) {
    if (!future.nodes().equals(network.nodes())) {
      throw new BadInputException("the future must have the nodes of the fitted network");
    }
    for (Covariate covariate : newer) {
      if (spec.covariates().stream().noneMatch(own -> own.name().equals(covariate.name()))) {
        throw covariate.refusal("is not in the fit, which has " + spec.covariates());
      }
    }
    return new Model(network, spec, registry, new CovariateTerms.Future(future, newer));
  }

  /** The data. */
  public Network network() {
    return network;
  }

  /** The description that the model was built from. */
  public ModelSpec spec() {
    return spec;
  }

  /** Where its parts came from, and where a fit finds its sampler. */
  public Registry registry() {
    return registry;
  }

  /** The summands of the log mean. */
  public List<Term> terms() {
    return terms;
  }

  /** The family's own parameters. */
  public Dispersion dispersion() {
    return dispersion;
  }

  /** The names that {@link ModelSpec#withPrior} takes for this model. */
  public List<String> priorNames() {
    return priorNames;
  }

  /**
   * The values in use, given or by default, of those {@link #priorNames} that must be above zero.
   */
  public Map<String, Double> priorScales() {
    return priorScales;
  }

  /** The mean counts of the slices. */
  public History history() {
    return history;
  }

  /** The first slice with a likelihood. The model conditions on those before it. */
  public int firstSlice() {
    return firstSlice;
  }

  /** The number of unconstrained coordinates of a point. */
  public int dimension() {
    return layout.dimension();
  }

  /** The parameters at a point of unconstrained coordinates. */
  public Draw at(double[] point) {
    double[][][] values = layout.newValues();
    layout.toValues(point, values);
    return new Draw(this, values, history);
  }

  /** The posterior density of a point, on the tuned loops. Each thread needs its own. */
  public synchronized SmoothDensity posterior() {
    if (cells == null) {
      cells = new CellLayout(new ModelParts(network, terms, dispersion, history, firstSlice));
    }
    return cells.newPosterior();
  }

  /** Parameters from the prior. */
  public Draw drawPrior(UniformRandomProvider random) {
    return drawPrior(Map.of(), random);
  }

  /**
   * Parameters from the prior, some of them given.
   *
   * @param given values by variable, such as {@code zeta} or {@code delta[1]}
   */
  public Draw drawPrior(Map<String, Double> given, UniformRandomProvider random) {
    return new Draw(this, new PriorDraw(layout, given).draw(random), history);
  }

  Layout layout() {
    return layout;
  }
}
