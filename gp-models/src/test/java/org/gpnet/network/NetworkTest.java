package org.gpnet.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.gpnet.models.Designs;
import org.junit.jupiter.api.Test;

class NetworkTest {
  @Test
  void anUndirectedPairHasOneCellAndADirectedPairTwo() {
    List<String> nodes = List.of("a", "b", "c");
    Network undirected =
        Network.undirected(nodes, List.of("1")).add(0, 2, 0, 3).add(0, 0, 2, 4).build();
    Network directed =
        Network.directed(nodes, List.of("1")).add(0, 2, 0, 3).add(0, 0, 2, 4).build();
    assertThat(List.of(undirected.count(0, 0, 2), undirected.count(0, 2, 0))).containsExactly(7, 7);
    assertThat(List.of(directed.count(0, 0, 2), directed.count(0, 2, 0))).containsExactly(4, 3);
    assertThat(List.of(undirected.cellCount(0), directed.cellCount(0))).containsExactly(3L, 6L);
  }

  @Test
  void aMissingPartMakesTheCellMissingAndAnAbsentNodeHasNoCells() {
    Network network =
        Designs.blank(4, 1)
            .add(0, 0, 1, 5)
            .add(0, 1, 0, Network.MISSING)
            .add(0, 1, 2, 2)
            .absent(0, 3)
            .build();
    List<Integer> counts = new ArrayList<>();
    network.forEachCell((slice, source, target, count) -> counts.add(count));
    assertThat(counts).containsExactly(Network.MISSING, 0, 2);
    assertThat(network.total(0)).isEqualTo(2);
  }

  @Test
  void aTwoModeNetworkHasCellsOnlyAcrossItsKinds() {
    Network network =
        Network.twoMode(List.of("a", "b"), List.of("x", "y", "z"), List.of("1", "2"))
            .add(0, 3, 1, 5)
            .add(1, 0, 4, 2)
            .absent(1, 2)
            .build();
    List<String> cells = new ArrayList<>();
    network.forEachCell(
        (slice, source, target, count) ->
            cells.add(network.nodes().get(source) + network.nodes().get(target) + count));
    assertThat(String.join(" ", cells)).isEqualTo("ax0 ay0 az0 bx0 by5 bz0 ay0 az2 by0 bz0");
    assertThat(List.of(network.cellCount(0), network.cellCount(1))).containsExactly(6L, 4L);
    assertThat(List.of(network.isPair(0, 1), network.isPair(2, 3), network.isPair(2, 1)))
        .containsExactly(false, false, true);
    assertThatThrownBy(() -> network.blank().add(0, 2, 3, 1))
        .hasMessageContaining("'x', 'y' in slice '1' joins two nodes of one kind");
  }

  @Test
  void aDerivedNetworkKeepsItsKinds() {
    List<String> slices = List.of("1");
    Network network = Network.twoMode(List.of("a"), List.of("b", "c"), slices).build();
    assertThat(network.blank().build()).isEqualTo(network);
    assertThat(network.blank(List.of("2", "3")).build().cellCount(1)).isEqualTo(2);
    assertThat(network)
        .isNotEqualTo(Network.undirected(network.nodes(), slices).build())
        .isNotEqualTo(Network.twoMode(List.of("a", "b"), List.of("c"), slices).build());
  }

  @Test
  void aSumPastTheLargestCountIsRefusedWithItsPlace() {
    NetworkBuilder builder = Designs.blank(2, 1).add(0, 0, 1, Integer.MAX_VALUE).add(0, 1, 0, 1);
    assertThatThrownBy(builder::build)
        .hasMessageContaining("'n1', 'n2' in slice '1' has the count 2147483648");
  }
}
