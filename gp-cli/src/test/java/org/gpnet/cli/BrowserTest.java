package org.gpnet.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gpnet.io.NetworkReader;
import org.gpnet.network.Network;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Opens each kind of report in Chromium. With -Dgpnet.screenshots=DIR it keeps pictures of them.
 */
class BrowserTest {
  private static final String MARKUP = "</script><b>x";
  private static final String SHORT = " --chains 2 --draws 60 --warmup 60 --out ";

  /** The figures that lack an axis title, a caption, or marks in one of the colours of a series. */
  private static final String INCOMPLETE =
      """
      [...document.querySelectorAll('figure')].filter(figure => {
        const {layout} = JSON.parse(figure.querySelector('script').textContent);
        const svg = figure.querySelector('svg');
        const titles = layout.x ? [layout.x.title, layout.y.title] : ['latent dimension 1'];
        const marks = [...svg.querySelectorAll('path, polygon, polyline')].filter(mark =>
          /#0072b2|#d55e00|#08386b|rgba?\\(8,56,107/.test(mark.getAttribute('fill') + mark.getAttribute('stroke')));
        return !titles.every(title => title && svg.textContent.includes(title)) || marks.length === 0
          || /NaN/.test(svg.innerHTML) || !figure.querySelector('figcaption').textContent;
      }).map(figure => figure.querySelector('h4').textContent).join('; ')
      """;

  @TempDir static Path folder;
  private static Browser browser;

  @BeforeAll
  static void writeReportsAndStart() throws IOException, InterruptedException {
    if (Browser.installed().isEmpty()) {
      System.err.println(
          "SKIPPED: the reports were not opened in a browser, as chromium is not on the PATH.");
      return;
    }
    gpnet("simulate --dynamics latent-space --nodes 10 --slices 6 --seed 2 --out @data.csv");
    for (String name : List.of("data.csv", "data-truth.csv")) {
      Path file = folder.resolve(name);
      Files.writeString(file, Files.readString(file).replace("n01", MARKUP));
    }
    Files.writeString(
        folder.resolve("places.csv"),
        "node,lat,lon\n" + MARKUP + ",40,-74\nn02,41,-73\nn03,40,-72\nn04,42,-74\n");
    Files.writeString(
        folder.resolve("kinds.csv"),
        "district,node\n" + MARKUP + "!," + MARKUP + "\nnorth,n02\nnorth,n03\n");
    gpnet(
        "fit @data.csv --dynamics latent-space --coordinates @places.csv --colours @kinds.csv"
            + SHORT
            + "@latent");
    gpnet("report @latent");
    gpnet(
        "fit @data.csv --dynamics factor+pairs+activity+memory --family gp-power"
            + SHORT
            + "@terms");
    gpnet("fit @data.csv --dynamics autoregressive" + SHORT + "@autoregressive");
    gpnet("fit @data.csv --chains 1 --draws 3 --warmup 30 --out @short");
    gpnet("explore @data.csv --out @explore");
    gpnet("compare @latent @autoregressive --out @compare");
    gpnet("forecast @autoregressive --horizon 2 --paths 100 --out @forecast");
    gpnet("validate @data.csv --cells 20 --repeats 1" + SHORT + "@validate");
    Files.writeString(
        folder.resolve("plan.yaml"),
        """
        replications: 2
        designs: {name: "%s", dynamics: latent-space, nodes: 5, slices: 3}
        data: {files: data.csv, top: 5}
        samplers: {chains: 1, draws: 30, warmup: 30, searches: 1}
        """
            .formatted(MARKUP));
    gpnet("study @plan.yaml --out @study");
    browser = Browser.start(Browser.installed().get(), folder.resolve("profile"));
  }

  @BeforeEach
  void requireBrowser() {
    Assumptions.assumeTrue(browser != null, "chromium is not on the PATH");
    browser.problems.clear();
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  private static void gpnet(String line) {
    Object[] words =
        Pattern.compile(" ")
            .splitAsStream(line)
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
            .toArray();
    Run run = Run.gpnet(words);
    assertThat(run.exitCode()).as(run.err()).isZero();
  }

  private static void open(String kind, int width) throws IOException, InterruptedException {
    browser.open(folder.resolve(kind).resolve("report.html"), width);
    browser.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)");
    browser.await("[...document.querySelectorAll('figure')].every(figure => figure.dataset.drawn)");
  }

  @ParameterizedTest
  @CsvSource({
    "latent,1200,30",
    "latent,380,30",
    "autoregressive,1200,28",
    "terms,1200,35",
    "short,1200,25",
    "explore,380,4",
    "compare,380,2",
    "forecast,380,36",
    "validate,380,4",
    "study,380,5"
  })
  void everyChartIsDrawnOfflineWithoutAnError(String kind, int width, int figures)
      throws IOException, InterruptedException {
    open(kind, width);

    assertThat(Integer.parseInt(browser.evaluate("document.querySelectorAll('figure svg').length")))
        .isGreaterThanOrEqualTo(figures);
    assertThat(browser.evaluate(INCOMPLETE)).isEmpty();
    assertThat(browser.evaluate("document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo("true");
    assertThat(browser.evaluate("document.querySelectorAll('b').length")).isEqualTo("0");
    assertThat(browser.problems).isEmpty();
    String pictures = System.getProperty("gpnet.screenshots");
    if (pictures != null) {
      Files.write(
          Files.createDirectories(Path.of(pictures)).resolve(kind + "-" + width + ".png"),
          browser.screenshot());
    }
  }

  @Test
  void theLatentSpaceMovesPlaysIsSearchedAndIsSaved() throws IOException, InterruptedException {
    open("latent", 1200);
    browser.evaluate(
        """
        var figure = document.querySelector('[name=slice]').closest('figure');
        var chart = echarts.getInstanceByDom(figure.querySelector('.chart'));
        var dots = () => JSON.stringify(chart.getOption().series[2].data.map(dot => dot.value));
        var type = (name, value) => {
          const input = figure.querySelector(`[name=${name}]`);
          input.value = value;
          input.dispatchEvent(new Event('input', {bubbles: true}));
        };
        """);
    String last = browser.evaluate("dots()");

    assertThat(browser.evaluate("type('slice', 3); figure.querySelector('output').textContent"))
        .isEqualTo("4");
    assertThat(browser.evaluate("dots()")).isNotEqualTo(last);
    browser.evaluate("figure.querySelector('.controls button').click()");
    browser.await("figure.querySelector('output').textContent === '6'");
    assertThat(browser.evaluate("dots()")).isEqualTo(last);

    assertThat(browser.evaluate("type('search', '<B>'); figure.querySelector('svg').textContent"))
        .contains(MARKUP)
        .doesNotContain("n02");
    browser.evaluate(
        "chart.getOption().series[2].data.forEach((dot, dataIndex) => dot.node === JSON.parse(figure.querySelector('script').textContent).layout.nodes.findIndex(name => name.includes('<b>')) && chart.dispatchAction({type: 'showTip', seriesIndex: 2, dataIndex}))");
    browser.await("figure.querySelector('.chart').lastChild.textContent.includes('<b>x')");
    assertThat(browser.evaluate("document.querySelectorAll('b').length")).isEqualTo("0");

    String saved =
        browser.evaluate(
            """
            var blob;
            URL.createObjectURL = made => (blob = made, '');
            HTMLAnchorElement.prototype.click = () => {};
            figure.querySelector('.save').click();
            blob.text().then(text => new DOMParser().parseFromString(text, 'image/svg+xml').documentElement)
              .then(root => root.querySelector('parsererror') ? 'broken' : root.tagName + root.textContent);
            """);
    assertThat(saved).startsWith("svg").contains(MARKUP, "latent dimension 2");
    assertThat(browser.problems).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1200", "380"})
  void noTextOfTheLatentSpaceCoversAnotherAndTheKeyHasTheUsersColumn(int width)
      throws IOException, InterruptedException {
    open("latent", width);
    browser.evaluate(
        "var svg = document.querySelector('[name=slice]').closest('figure').querySelector('svg')");

    assertThat(browser.evaluate("svg.textContent"))
        .contains("n02", "district:", "north", MARKUP + "!", "mean strength:");
    assertThat(
            browser.evaluate(
                """
        var texts = [...svg.querySelectorAll('text')].map(text => [text.textContent, text.getBoundingClientRect()]);
        texts.filter(([name, a], k) => texts.slice(k + 1).some(([other, b]) =>
          a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)).map(([name]) => name).join()
        """))
        .isEmpty();
  }

  @Test
  void aReaderPicksAPairAndSeesItsCounts() throws IOException, InterruptedException {
    open("latent", 1200);
    String shown =
        browser.evaluate(
            """
        var figure = document.querySelector('[name=partner]').closest('figure');
        for (const [name, text] of [['node', 'n03'], ['partner', 'n02']]) {
          const select = figure.querySelector(`[name=${name}]`);
          select.value = [...select.options].find(option => option.text === text).value;
          select.dispatchEvent(new Event('input', {bubbles: true}));
        }
        echarts.getInstanceByDom(figure.querySelector('.chart')).getOption().series[2].data.map(point => point[1]).join()
        """);

    Network network = NetworkReader.create().read(folder.resolve("data.csv")).network();
    int[] pair = {network.nodes().indexOf("n02"), network.nodes().indexOf("n03")};
    assertThat(shown.split(","))
        .hasSize(6)
        .containsExactly(
            IntStream.range(0, 6)
                .mapToObj(slice -> "" + network.count(slice, pair[0], pair[1]))
                .toArray(String[]::new));
    // R's qpois(c(0.025, 0.975), mean).
    assertThat(browser.evaluate("[countLimits(10, 1), countLimits(100, 1)].join()"))
        .isEqualTo("4,17,81,120");
    assertThat(browser.problems).isEmpty();
  }
}
