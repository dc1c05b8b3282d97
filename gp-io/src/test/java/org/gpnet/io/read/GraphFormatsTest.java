package org.gpnet.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gpnet.io.read.Samples.READER;
import static org.gpnet.io.read.Samples.assertRefused;
import static org.gpnet.io.read.Samples.cells;
import static org.gpnet.io.read.Samples.read;

import org.gpnet.io.NetworkReader;
import org.gpnet.io.Reading;
import org.junit.jupiter.api.Test;

/** The formats of graphs, by their specifications. */
class GraphFormatsTest {
  private static final NetworkReader DIRECTED = READER.withDirected(true);
  private static final String NODES = "*Vertices 3\n1 \"a a\" 0.1 0.2\n2 b\n3 c\n";

  @Test
  void pajekHasArcsEdgesListsAndMatrices() {
    assertThat(cells(read(DIRECTED, NODES + "*Arcs\n1 2 4 c Blue\n3 1\n*Edges\n2 3 2\n")))
        .containsExactlyInAnyOrder("1 a a-b 4", "1 c-a a 1", "1 b-c 2", "1 c-b 2");
    assertThat(cells(read(DIRECTED, NODES + "*Arcslist\n1 2 3\n")))
        .containsExactly("1 a a-b 1", "1 a a-c 1");
    assertThat(cells(read(DIRECTED, NODES + "*Matrix\n0 0 0\n5 0 0\n0 6 0\n")))
        .containsExactly("1 b-a a 5", "1 c-b 6");
    assertRefused(READER, NODES + "*Matrix\n0 0 0\n5 0 0\n", "6 values, not 3 by 3");
    assertRefused(READER, NODES + "*Edges\n1 4 2\n", "line 6", "'4' is not a number from 1 to 3");
    assertRefused(READER, NODES + "*Edges\n1 2 2.5\n", "line 6", "--round");
  }

  @Test
  void pajekHasTimesRelationsAndTwoModes() {
    assertThat(cells(read(NODES + "*Edges\n1 2 4 [1-2]\n2 3 [2-*]\n1 3 7 [3]\n")))
        .containsExactly("1 a a-b 4", "2 a a-b 4", "2 b-c 1", "3 a a-c 7", "3 b-c 1");
    assertThat(
            cells(
                read(
                    NODES
                        + "*Edges :1 \"2019\"\n1 2 4\n*Edges :2 \"2020\"\n1 2 5\n*Partition p\n*Vertices 3\n1\n1\n2\n")))
        .containsExactly("2019 a a-b 4", "2020 a a-b 5");
    Reading twoMode = read("*Vertices 3 1\n1 p\n2 x\n3 y\n*Edges\n1 2 4\n3 1 2\n");
    assertThat(twoMode.network().isTwoMode()).isTrue();
    assertThat(cells(twoMode)).containsExactly("1 p-x 4", "1 p-y 2");
  }

  @Test
  void dlHasMatricesAndLists() {
    assertThat(
            cells(
                read(
                    "dl n=3 format=lowerhalf diagonal=absent\nlabels:\na,b,\"c d\"\ndata:\n1\n2 3\n")))
        .containsExactly("1 a-b 1", "1 a-c d 2", "1 b-c d 3");
    assertThat(cells(read(DIRECTED, "DL N = 2\nlabels embedded\ndata:\nb a\nb 0 4\na 1E38 0\n")))
        .containsExactly("1 a-b NA", "1 b-a 4");
    assertThat(
            cells(
                read(
                    "dl n=3 nm=2 format=edgelist1\nmatrix labels:\n2019 2020\nlabels embedded:\ndata:\na b 2\n!\nb c\n")))
        .containsExactly("2019 a-b 2", "2020 b-c 1");
    assertThat(cells(read("dl n=3, format = nodelist1\ndata:\n1 2 3\n2\n")))
        .containsExactly("1 1-2 1", "1 1-3 1");
    assertThat(cells(read("dl nr=1, nc=2\nrow labels:\np\ncolumn labels:\nx y\ndata:\n4 2\n")))
        .containsExactly("1 p-x 4", "1 p-y 2");
    assertRefused(READER, "dl n=2\ndata:\n0 1\n1 0\n0 2\n", "line 5", "more data");
    assertRefused(READER, "dl n=2\ndata:\n0 1\n", "fewer data");
  }

  @Test
  void gmlHasValuesEntitiesAndDirection() {
    String graph =
        "Creator \"me\"\ngraph\n[ directed 1 # arcs\nnode [ id 0 label \"R&amp;D [1]\" graphics [ x 1 ] ] node [ id 1 label \"b\" ]\nedge [ source 1 target 0 value 3 ] ]";
    assertThat(cells(read(DIRECTED, graph))).containsExactly("1 b-R&D [1] 3");
    assertThat(cells(read(DIRECTED, graph.replace("directed 1", "")))).hasSize(2);
    assertRefused(READER, graph.substring(0, graph.length() - 1), "cut short");
  }

  @Test
  void matrixMarketMirrorsAndCountsItsEntries() {
    String matrix = "%%MatrixMarket matrix coordinate integer symmetric\n% remark\n2 2 1\n2 1 4\n";
    assertThat(cells(read(DIRECTED, matrix))).containsExactly("1 1-2 4", "1 2-1 4");
    assertRefused(READER, matrix + "2 1 4\n", "line 5", "more than the 1");
    assertRefused(READER, matrix.replace("2 2 1", "2 2 2"), "cut short");
  }

  @Test
  void networkxPrintsItsAttributesAsPythonDoes() {
    assertThat(
            cells(
                read(
                    "a b {'weight': np.int64(5), 'date': datetime.date(2019, 1, 2), 'note': 'x, y'}\n")))
        .containsExactly("2019-01-02 a-b 5");
    assertRefused(READER, "a b {}\nNew York b {}\n", "line 2", "two nodes");
  }

  @Test
  void graphMlHasTheTimeOfAGraphAndTheDirectionOfAnEdge() {
    String graph =
        "<graphml><key id='y' for='graph' attr.name='year'/><key id='w' for='edge' attr.name='weight'><default>2</default></key>"
            + "<graph edgedefault='undirected'><data key='y'>2019</data><edge source='a' target='b' directed='true'/><edge source='b' target='c'/></graph>"
            + "<graph edgedefault='directed'><data key='y'>2020</data></graph></graphml>";
    Reading reading = read(DIRECTED, graph);
    assertThat(cells(reading)).containsExactly("2019 a-b 2", "2019 b-c 2", "2019 c-b 2");
    assertThat(reading.network().slices()).containsExactly("2019", "2020");
    assertRefused(READER, graph + graph, "XML is broken");
  }

  @Test
  void theKindsOfNodesTurnTheEdgesOfATwoModeGraph() {
    String graph =
        "graph [ node [ id 1 bipartite 1 ] node [ id 2 bipartite 0 ] node [ id 3 bipartite 1 ] edge [ source 1 target 2 ] edge [ source 2 target 3 ] ]";
    assertThat(cells(read(READER.withTwoMode(true), graph))).containsExactly("1 2-1 1", "1 2-3 1");
    assertRefused(
        READER.withTwoMode(true),
        graph.replace("bipartite", "size"),
        "'2' is both a source and a target");
  }
}
