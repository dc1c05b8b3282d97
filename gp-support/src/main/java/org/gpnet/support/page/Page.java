package org.gpnet.support.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/**
 * One HTML file that works offline. All text is given plain, and is shown as it was given.
 *
 * <pre>{@code
 * Page page = Page.of("Title", "subtitle").verdict("The claim holds.");
 * page.section("Rate")
 *     .figure(Figure.of("Error by size", "A straight line is a power law.",
 *             Axis.log("nodes"), Axis.log("error"))
 *         .add(Series.points("observed", sizes, errors)));
 * page.write(file);
 * }</pre>
 */
public final class Page {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
      script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:">
      <link rel="icon" href="data:,">
      """;
  private static final List<String> SCRIPTS =
      List.of(
          "echarts/echarts.min.js",
          "series.js",
          "chart.js",
          "choice.js",
          "lettering.js",
          "space.js",
          "page.js");

  /** Whoever passes on a page passes on ECharts, so its terms go along. */
  private static final List<String> LICENCES =
      List.of("echarts/NOTICE", "echarts/LICENSE", "echarts/LICENSE-d3", "zrender/LICENSE");

  private final String title;
  private final String subtitle;
  private final List<String> verdict = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();

  private Page(String title, String subtitle) {
    this.title = title;
    this.subtitle = subtitle;
  }

  /** An empty page. */
  public static Page of(String title, String subtitle) {
    return new Page(title, subtitle);
  }

  /** Adds a paragraph to the verdict that opens the page. */
  public Page verdict(String paragraph) {
    verdict.add(paragraph);
    return this;
  }

  /** Adds a warning below the verdict. One that the page already has is left out. */
  public Page warning(String paragraph) {
    if (!warnings.contains(paragraph)) {
      warnings.add(paragraph);
    }
    return this;
  }

  /** Adds a section, and gives it to be filled. One that stays empty is left out. */
  public Section section(String heading) {
    Section section = new Section(heading);
    sections.add(section);
    return section;
  }

  /** Writes the page. An older file stays whole until the new one is. */
  public void write(Path file) throws IOException {
    Path partial = file.resolveSibling(file.getFileName() + ".partial");
    try {
      try (OutputStream out = Files.newOutputStream(partial)) {
        write(out);
      }
      Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private void write(OutputStream out) throws IOException {
    out.write(new Html().raw(HEAD).element("title", title).raw("<style>").bytes());
    copy("page.css", out);
    out.write(body().bytes());
    for (String script : SCRIPTS) {
      out.write("<script>".getBytes(UTF_8));
      copy(script, out);
      out.write("</script>\n".getBytes(UTF_8));
    }
    for (String licence : LICENCES) {
      out.write(("<!-- " + licence + "\n").getBytes(UTF_8));
      copy(licence, out);
      out.write("\n-->\n".getBytes(UTF_8));
    }
    out.write("</body></html>\n".getBytes(UTF_8));
  }

  private Html body() {
    Html html = new Html().raw("</style></head><body><main><header>");
    html.element("h1", title).element("p", "subtitle", subtitle).raw("</header>");
    html.raw("<div class=\"verdict\">");
    for (String paragraph : verdict) {
      if (!warnings.contains(paragraph)) {
        html.element("p", paragraph);
      }
    }
    html.raw("</div>");
    for (String paragraph : warnings) {
      html.element("p", "warning", paragraph);
    }
    html.raw("<nav></nav>");
    for (Section section : sections) {
      section.write(html);
    }
    return html.raw("</main>\n");
  }

  private static void copy(String resource, OutputStream out) throws IOException {
    try (InputStream in = Page.class.getResourceAsStream(resource)) {
      if (in == null) {
        throw new IllegalStateException("the build lacks " + resource);
      }
      in.transferTo(out);
    }
  }
}
