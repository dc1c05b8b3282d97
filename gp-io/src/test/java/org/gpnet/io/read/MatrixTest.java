package org.gpnet.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gpnet.io.read.Samples.READER;
import static org.gpnet.io.read.Samples.assertRefused;
import static org.gpnet.io.read.Samples.cells;
import static org.gpnet.io.read.Samples.read;
import static org.gpnet.io.read.Samples.warned;

import org.gpnet.io.NetworkReader.Shape;
import org.gpnet.io.Reading;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        ",a,b,12\na,0,2000,0\nb,786,0,3\n12,0,4,0\n",
        "Exits,Entries->,,Jan 19,,,\r\n,a,b,12,Exits,,\r\na, \t9 ,\" \t2,000 \", \t-  ,\"2,009\",,\r\nb,786,-,3,789,,\r\n12,-,4,-,4,,\r\nEntries,795,\"2,004\",3,\"2,802\",,\r\n,0,0,0,0,,\r\nSource: ours\r\n",
        "From,To,,\n,Total,a,b,12\nTotal,2793,786,2004,3\na,2000,0,2000,0\nb,789,786,0,3\n12,4,0,4,0\n",
        ",a,b,12,Gesamt\na,0,2000,0,2000\nb,786,0,3,789\n12,0,4,0,4\nGesamt,786,2004,3,2793\n",
        "\"a\" \"b\" \"12\"\n\"a\" 0 2000 0\n\"b\" 786 0 3\n\"12\" 0 4 0\n",
        "NODE;12;B;A;REMARK\na;0;2000;0;checked\nb;3;0;786;\n12;0;4;0;new\n",
        ",a,b,12\na,0,2786,0\nb,2786,0,7\n12,0,7,0\n",
        ",a,b,12\na,NA,2786,0\nb,NA,NA,7\n12,NA,NA,NA\n",
        ",a,b,12,idle\na,,2786,,\nb,,,,\n12,,7,,\nidle,,,,\n"
      })
  void everyLayoutGivesTheSameNetwork(String matrix) {
    assertThat(cells(read(matrix))).containsExactly("1 12-b 7", "1 a-b 2786");
    assertThat(read(matrix).network().nodes()).containsExactly("12", "a", "b");
  }

  @Test
  void aNodeThatHappensToEqualTheSumOfTheOthersStays() {
    assertThat(cells(read(",a,b,c\na,0,1,1\nb,1,0,1\nc,1,1,2\n")))
        .containsExactly("1 a-b 1", "1 a-c 1", "1 b-c 1");
  }

  @Test
  void aBlankAmongWrittenZerosIsMissing() {
    Reading reading = read(",a,b,c\na,0,,0\nb,,0,2\nc,0,2,0\n");
    assertThat(cells(reading)).containsExactly("1 a-b NA", "1 b-c 2");
    assertThat(warned(reading)).contains("2 empty matrix cells as missing");
  }

  @Test
  void aSmallBareSquareNeedsTheOption() {
    assertRefused(READER, "0 1 2\n1 0 3\n2 3 0\n", "--shape matrix");
    assertThat(cells(read(READER.withShape(Shape.MATRIX), "0 1 2\n1 0 3\n2 3 0\n")))
        .containsExactly("1 1-2 1", "1 1-3 2", "1 2-3 3");
  }

  @Test
  void faultsAreRefusedWithTheirPlace() {
    assertRefused(READER, ",a,b\na,0,1\nb,2.5,0\n", "line 3", "'2.5'", "--round");
    assertRefused(READER, ",a,b,c\na,0,1,1\nb,1,0,x\nc,1,1,0\n", "line 3", "'x' in column 4");

    assertRefused(READER, ",a,b\na,0,1\nb,1,0\na,0,2\n", "line 4", "two rows");
    assertThat(warned(read(",a,b,Total\na,0,1,9\nb,2,0,2\n"))).contains("totals do not equal");
  }
}
