package org.gpnet.io.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gpnet.io.read.Samples.HEADER;
import static org.gpnet.io.read.Samples.READER;
import static org.gpnet.io.read.Samples.cells;
import static org.gpnet.io.read.Samples.fixture;
import static org.gpnet.io.read.Samples.gzip;
import static org.gpnet.io.read.Samples.read;
import static org.gpnet.io.read.Samples.zip;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.gpnet.io.NetworkReader;
import org.gpnet.io.NetworkReader.Shape;
import org.gpnet.io.NetworkWriter;
import org.gpnet.io.internal.NaturalOrder;
import org.gpnet.network.BadInputException;
import org.gpnet.network.Network;
import org.gpnet.network.NetworkBuilder;
import org.junit.jupiter.api.Test;

class ReaderPropertiesTest {
  private static final List<String> ODD_LABELS =
      List.of(
          "",
          " ",
          "NA",
          "NULL",
          "#1",
          "%",
          "=1+1",
          "+x",
          "-1",
          "@a",
          "'",
          "'=a",
          "''-",
          "a,b",
          "\"",
          "a\nb",
          "\r\n",
          " a",
          "a ",
          "\ta",
          "a;b",
          "東京",
          "\uFEFFx",
          "\uFFFD",
          "1",
          "01",
          "1.0",
          "2",
          "10",
          "2019-01",
          "2019-02",
          "Jan",
          "Feb",
          "1/2/2019",
          "Jan-19",
          "1550072100",
          "1550072101",
          "1550072109",
          "2019-01-01T04:00",
          "time",
          "source",
          "target",
          "Total");

  private final List<byte[]> inputs;

  ReaderPropertiesTest() throws IOException {
    inputs = inputs();
  }

  @Provide
  Arbitrary<List<String>> labels() {
    Arbitrary<String> any =
        Arbitraries.strings().withChars("ab1 ,\"'\n\r\t=#-/.é\u00A0").ofMaxLength(4);
    return Arbitraries.oneOf(Arbitraries.of(ODD_LABELS), any)
        .list()
        .uniqueElements()
        .ofMinSize(1)
        .ofMaxSize(5);
  }

  @Property(tries = 1000, seed = "1")
  void anyNetworkSurvivesARoundTrip(
      @ForAll("labels") List<String> nodes,
      @ForAll("labels") List<String> slices,
      @ForAll boolean directed,
      @ForAll boolean sorted,
      @ForAll long seed) {
    List<String> ordered = sorted ? nodes.stream().sorted(NaturalOrder.INSTANCE).toList() : nodes;
    NetworkBuilder builder =
        directed ? Network.directed(ordered, slices) : Network.undirected(ordered, slices);
    Random random = new Random(seed);
    int[] counts = {Network.MISSING, 1, 2, 2786, Integer.MAX_VALUE};
    double density = random.nextDouble();
    builder
        .build()
        .forEachCell(
            (slice, source, target, zero) -> {
              if (random.nextDouble() < density) {
                builder.add(slice, source, target, counts[random.nextInt(counts.length)]);
              }
            });
    Network network = builder.build();
    StringWriter text = new StringWriter();
    NetworkWriter.write(network, text);

    assertThat(read(READER.withDirected(directed), text.toString()).network())
        .as(text.toString())
        .isEqualTo(network);
    for (CsvRecord record : CsvReader.builder().ofCsvRecord(text.toString())) {
      assertThat(record.getFields())
          .hasSize(4)
          .noneMatch(field -> field.matches("(?s)[-=+@\t\r].*"));
    }
  }

  @Test
  void anAbsentNodeComesBackAsMissingCells() {
    Network network =
        Network.undirected(List.of("a", "b", "c"), List.of("1"))
            .absent(0, 1)
            .add(0, 0, 2, 4)
            .build();
    StringWriter text = new StringWriter();
    NetworkWriter.write(network, text);
    assertThat(cells(read(text.toString()))).containsExactly("1 a-b NA", "1 a-c 4", "1 b-c NA");
  }

  private static List<byte[]> inputs() throws IOException {
    List<byte[]> inputs = new ArrayList<>();
    for (String text :
        List.of(
            HEADER + "2019-01,a,\"b,c\",12\n2019-02,a,d,\"2,786\"\n2019-02,d,a,NA\n",
            "start time;from;to;duration\n13/02/2019 10:00;a;b;3,5\n1 Mar 2019 3:05 PM +01:00;b;c;4\n",
            "% asym positive\n1 2 1 1262454010\n2 3 1 1262954010\n",
            "week\tsource\ttarget\n43466.5\ta\tb\n43480\tb\tc\n",
            "Title\n,a,b,c,Total\na,-,1,2,3\nb,4,,5,9\nc,6,7,0,13\nTotal,10,8,7,25\n",
            "<graphml><key id='w' for='edge' attr.name='weight'/><graph id='1'><node id='a'/><edge source='a' target='b'><data key='w'>2</data></edge></graph><graph id='2'/></graphml>",
            "*Vertices 3 1\n1 \"a\"\n2 b\n3 c\n*Edges :1 \"x\"\n1 2 3 [1-2]\n*Matrix\n1 2\n",
            "dl n=2 nm=2\nlabels:\na,b\ndata:\n0 1\n2 0\n0 3\n. 0\n",
            "graph [\nnode [ id 0 label \"a&#228;\" ]\nedge [ source 0 target 1 value 2 ]\n]\n",
            "%%MatrixMarket matrix array integer symmetric\n2 2\n0\n3\n0\n",
            "a b {'weight': np.int64(5), 'year': 2019}\n",
            "year,source,b,c\n2019,a,5,3\n2019,b,0,2\n2020,c,7,0\n",
            "unit,from,to\\TIME\t2018 \t2019 \nNR,a,b\t12 p\t: \n",
            "<gexf><graph><edges><edge source='a' target='b' weight='2'><spells><spell start='1'/></spells></edge></edges></graph></gexf>")) {
      inputs.add(text.getBytes(UTF_8));
    }
    inputs.addAll(
        List.of(
            gzip(inputs.get(0)),
            zip("a.csv", inputs.get(4)),
            fixture("slices-first.npy"),
            fixture("written/none.parquet"),
            fixture("written/typed.parquet"),
            fixture("written/labelled.npz"),
            fixture("written/rows.tar.gz"),
            fixture("months.xlsx")));
    return inputs;
  }

  @Property(tries = 2500, seed = "2")
  void mangledInputGivesAResultOrARefusal(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] mangled = inputs.get(random.nextInt(inputs.size()));
    for (int change = random.nextInt(4); change >= 0 && mangled.length > 0; change--) {
      mangled = mangle(mangled, random);
    }
    List<NetworkReader> readers =
        List.of(
            READER,
            READER,
            READER.withPeriod("month"),
            READER.withPeriod("10d").withFrom("2010"),
            READER.withPeriod("3"),
            READER.withShape(Shape.MATRIX).withRound(true),
            READER.withTime("1").withSource("2").withTarget("3").withTop(2),
            READER.withTwoMode(true).withSplitNodes(","),
            READER.withSheet("all").withTo("2"));
    NetworkReader reader = readers.get(random.nextInt(readers.size()));
    byte[] bytes = mangled;
    assertTimeoutPreemptively(
        Duration.ofMinutes(2),
        () -> {
          try {
            assertThat(read(reader, bytes).network().nodeCount()).isPositive();
          } catch (BadInputException refusal) {
            assertThat(refusal.getMessage()).isNotBlank().doesNotContain("Exception");
          }
        });
  }

  private static byte[] mangle(byte[] bytes, Random random) {
    int start = random.nextInt(bytes.length);
    int end = Math.min(bytes.length, start + random.nextInt(12));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, start);
    String special = ",;\t \"\n\r#-.:/09e<>&'";
    switch (random.nextInt(5)) {
      case 0 -> out.write(bytes, end, bytes.length - end);
      case 1 -> {
        out.write(bytes, start, end - start);
        out.write(bytes, start, bytes.length - start);
      }
      case 2 -> out.write('\n');
      default -> {
        out.write(
            random.nextInt(4) == 0
                ? random.nextInt(256)
                : special.charAt(random.nextInt(special.length())));
        out.write(bytes, start + 1, bytes.length - start - 1);
      }
    }
    return out.toByteArray();
  }
}
