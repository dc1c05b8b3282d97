package org.gpnet.support.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageTest {
  private static final String MARKUP = "</script><b>x";

  @Test
  void textStaysTextWhereverItStands(@TempDir Path folder) throws IOException {
    double[] one = {1};
    Page page = Page.of(MARKUP, MARKUP).verdict(MARKUP).warning(MARKUP + "!");
    page.section(MARKUP)
        .text(MARKUP)
        .code(MARKUP)
        .list(List.of(MARKUP))
        .table(Table.of(MARKUP, MARKUP).row(MARKUP))
        .figure(
            Figure.of(MARKUP, MARKUP, Axis.labels(MARKUP, List.of(MARKUP)), Axis.log(MARKUP))
                .add(Series.points(MARKUP, one, one).labels(List.of(MARKUP))));
    page.write(folder.resolve("page.html"));

    assertThat(Files.readString(folder.resolve("page.html")))
        .doesNotContain("<b>x")
        .contains("&#60;/script&#62;&#60;b&#62;x", "\\u003c/script>\\u003cb>x", "Apache");
    assertThat(folder.toFile().list()).containsExactly("page.html");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | 0
          1234567 | 1,234,567
          -1234.56 | −1,235
          0.012345 | 0.0123
          20.33 | 20.3
          1.5e-7 | 1.50e-7
          3e20 | 3.00e20
          NaN | –
          -Infinity | −∞
          """)
  void numbersAreShortAndTheSameInEveryLocale(double value, String text) {
    assertThat(Numbers.text(value)).isEqualTo(text);
  }

  @Test
  void jsonKeepsSevenDigitsAndHasNoNan() {
    double[] values = {3, -0.25, 1234.56789, Double.NaN, 1e300};
    assertThat(new ChartData().put("v", values).json())
        .isEqualTo("{\"v\":[3,-0.25,1234.5679,null,1.0E300]}");
  }

  @Test
  void histogramIsADensity() {
    assertThat(Series.histogram("", new double[] {0, 1, 1, 4, Double.NaN}, 2).data.json())
        .contains("\"x\":[1,3],\"y\":[0.375,0.125]");
  }

  @Test
  void seriesOfUnequalLengthsAreRefused() {
    assertThatThrownBy(() -> Series.line("", new double[2], new double[3]))
        .hasMessage("3 values for 2 points");
  }
}
