package org.gpnet.fit.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.gpnet.models.Model;
import org.gpnet.models.internal.Layout;
import org.gpnet.models.internal.Underdispersion;
import org.gpnet.models.spi.Structure;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the coordinates of a model by the {@link Structure} that its terms declare: those of each
 * node, the effects of pairs and of nodes in slices, and the rest, which are global.
 *
 * <p>A node's coordinates are its <em>rows</em>: its position in each slice, then its one effect,
 * or two in a directed network. A <em>site</em> is a node in one slice, with that slice's position
 * and the effects. A model without positions has one slice of sites.
 */
public final class ParameterBlocks {
  public final Model model;
  public final Layout layout;
  public final int nodes;
  public final int slices;
  public final int dimensions;
  public final int roles;

  /** The coordinate of the first position. */
  public final int positions;

  /** The coordinate log σ²_x, or −1. */
  public final int variance;

  /** The coordinate ζ, or −1. */
  public final int zeta;

  /** By row and node; −1 for a node without the role, and the last if the effects sum to zero. */
  public final int[][] nodeCoordinates;

  /** The other coordinates, long vectors first so that their matrix is a band with a border. */
  public final int[] globalCoordinates;

  /** The effects of nodes that are rows, by role. */
  public final List<Layout.Block> nodeEffects = new ArrayList<>();

  public final List<Layout.Block> pathEffects;
  public final List<Layout.Block> pairEffects;

  /** That of the sampler: the model's, and one more for each sum that centred effects give up. */
  public final int dimension;

  public final double effectPrecision;

  /** The coordinates that the sd of the first positions depends on; as a rule none. */
  public final int[] startCoordinates;

  private final @Nullable PositionPaths space;
  private final int largestCount;

  public ParameterBlocks(Model model) {
    this.model = model;
    this.layout = Models.layout(model);
    this.nodes = model.network().nodeCount();
    this.space = layout.positions().map(PositionPaths::new).orElse(null);
    this.slices = space == null ? 1 : space.slices();
    this.dimensions = space == null ? 0 : space.dimensions();
    this.positions = space == null ? 0 : space.block().offset();
    this.variance = space == null ? -1 : stepVariance(space.block());
    this.zeta =
        model.dispersion() instanceof Underdispersion family && family.ratioParameter() >= 0
            ? layout.blocks(model.terms().size()).get(family.ratioParameter()).offset()
            : -1;
    this.pathEffects = layout.effectsOf(Structure.Index.NODE_AND_SLICE);
    this.pairEffects = layout.effectsOf(Structure.Index.PAIR);
    for (Structure.Role role : Structure.Role.of(model.network())) {
      effectsOfNodes(role).ifPresent(nodeEffects::add);
    }
    if (nodeEffects.size() < Structure.Role.of(model.network()).size()) {
      nodeEffects.clear();
    }
    this.roles = nodeEffects.size();
    double[][][] origin = values(new double[layout.dimension()]);
    this.effectPrecision =
        roles == 0 ? 0 : Math.pow(nodeEffects.get(0).prior(origin).startSd(), -2);
    this.startCoordinates = space == null ? new int[0] : startCoordinates(space.block());
    this.nodeCoordinates = rows();
    this.globalCoordinates = globals();
    this.dimension = firstAuxiliary(pathEffects.size());
    int[] largest = {0};
    model
        .network()
        .forEachEntry((slice, source, target, count) -> largest[0] = Math.max(largest[0], count));
    this.largestCount = largest[0];
  }

  private int stepVariance(Layout.Block paths) {
    return paths
        .structure()
        .stepVariance()
        .map(declared -> layout.blocks(paths.component()).get(declared.parameter()).offset())
        .orElse(-1);
  }

  private int[] startCoordinates(Layout.Block paths) {
    List<Layout.Block> found = new ArrayList<>();
    double[] point = new double[layout.dimension()];
    for (Layout.Block block : layout.blocks(paths.component())) {
      if (block.size() == 1) {
        double before = startPrecision(point);
        point[block.offset()] = 1;
        if (startPrecision(point) != before) {
          found.add(block);
        }
      }
    }
    return Layout.coordinates(found);
  }

  /** The first effects of nodes in this role. */
  public Optional<Layout.Block> effectsOfNodes(Structure.Role role) {
    for (Layout.Block block : layout.effectsOf(Structure.Index.NODE)) {
      if (block.structure().role() == role) {
        return Optional.of(block);
      }
    }
    return Optional.empty();
  }

  private int[][] rows() {
    int[][] rows = new int[slices * dimensions + roles][nodes];
    for (int node = 0; node < nodes; node++) {
      for (int row = 0; row < slices * dimensions; row++) {
        rows[row][node] = position(row / dimensions, node) + row % dimensions;
      }
      for (int role = 0; role < roles; role++) {
        Layout.Block block = nodeEffects.get(role);
        int place = node - block.structure().firstNode();
        rows[effectRow(role)][node] =
            place >= 0 && place < block.size() ? block.offset() + place : -1;
      }
    }
    return rows;
  }

  private int[] globals() {
    List<Layout.Block> blocks = new ArrayList<>();
    for (Layout.Block block : layout.blocks()) {
      if (!isLocal(block) && !isAmong(nodeEffects, block)) {
        blocks.add(block);
      }
    }
    blocks.sort((one, other) -> other.size() - one.size());
    return Layout.coordinates(blocks);
  }

  /** Whether the block is of the positions, or of effects of pairs or of nodes in slices. */
  private boolean isLocal(Layout.Block block) {
    return (space != null && isAmong(List.of(space.block()), block))
        || isAmong(pathEffects, block)
        || isAmong(pairEffects, block);
  }

  /** By identity, since comparing records links method handles, which is slow in a new JVM. */
  private static boolean isAmong(List<Layout.Block> blocks, Layout.Block block) {
    for (Layout.Block other : blocks) {
      if (other.component() == block.component() && other.index() == block.index()) {
        return true;
      }
    }
    return false;
  }

  /** The first coordinate beyond the model's that belongs to these of the {@link #pathEffects}. */
  public int firstAuxiliary(int paths) {
    int first = layout.dimension();
    for (Layout.Block block : pathEffects.subList(0, paths)) {
      first += block.parameter().size() - block.size();
    }
    return first;
  }

  public boolean hasPositions() {
    return space != null;
  }

  /** Whether there are effects of pairs, or of nodes in slices. */
  public boolean hasLocalEffects() {
    return !pathEffects.isEmpty() || !pairEffects.isEmpty();
  }

  public PositionPaths space() {
    return Objects.requireNonNull(space);
  }

  /** The coordinate of the first element of x_it. */
  public int position(int slice, int node) {
    return positions + (slice * nodes + node) * dimensions;
  }

  /** The coordinate after the last position. */
  public int positionsEnd() {
    return position(slices, 0);
  }

  /** The coordinates of all but the positions and the effects of pairs and of nodes in slices. */
  public int[] summaryCoordinates() {
    List<Layout.Block> blocks = new ArrayList<>(layout.blocks());
    blocks.removeIf(this::isLocal);
    return Layout.coordinates(blocks);
  }

  /** Whether θ is negative at the point, or so near zero that a trajectory may take it there. */
  public boolean isNearUnderdispersion(double[] point) {
    return model.dispersion() instanceof Underdispersion family
        && family.isNearUnderdispersion(values(point)[model.terms().size()], largestCount);
  }

  public int effectRow(int role) {
    return slices * dimensions + role;
  }

  /** The rows of a site's matrix: the position, then the effects. */
  public int siteSize() {
    return dimensions + roles;
  }

  /** The natural values at a point. */
  public double[][][] values(double[] point) {
    double[][][] values = layout.newValues();
    layout.toValues(point, values);
    return values;
  }

  /** The prior precision of the first positions at a point. */
  public double startPrecision(double[] point) {
    return space == null ? 0 : Math.pow(space.block().prior(values(point)).startSd(), -2);
  }

  /** 1/σ²_x at a point. */
  public double stepPrecision(double[] point) {
    return Math.pow(space().block().prior(values(point)).stepSd(), -2);
  }
}
