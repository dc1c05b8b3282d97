package org.gpnet.support.page;

import java.util.List;

/** A heading and what stands below it, in the order in which it was added. */
public final class Section {
  private final String heading;
  private final Html content = new Html();

  Section(String heading) {
    this.heading = heading;
  }

  /** Adds a paragraph. */
  public Section text(String paragraph) {
    content.element("p", paragraph);
    return this;
  }

  /** Adds a heading of a lower rank. */
  public Section subheading(String text) {
    content.element("h3", text);
    return this;
  }

  /** Adds a list of sentences, unless there are none. */
  public Section list(List<String> items) {
    if (!items.isEmpty()) {
      content.raw("<ul>");
      for (String item : items) {
        content.element("li", item);
      }
      content.raw("</ul>");
    }
    return this;
  }

  /** Adds a command or a formula, in a fixed-width font. */
  public Section code(String text) {
    content.element("pre", text);
    return this;
  }

  /** Adds a table. It must be complete. */
  public Section table(Table table) {
    table.write(content);
    return this;
  }

  /** Adds a figure. It must be complete. Figures that follow each other share rows. */
  public Section figure(Figure figure) {
    return chart(figure.title, figure.howToRead, figure.width, figure.data());
  }

  /** Adds the moving picture of a latent space. */
  public Section figure(SpaceFigure figure) {
    return chart(figure.title, figure.howToRead, "wide", figure.data());
  }

  /** Adds a figure whose series the reader picks. */
  public Section figure(ChoiceFigure figure) {
    return chart(figure.title, figure.howToRead, "wide", figure.data());
  }

  /** Adds figures that stay folded away, and are not drawn, until the reader opens them. */
  public Section folded(String label, boolean open, List<Figure> figures) {
    content.raw(open ? "<details open>" : "<details>").element("summary", label).raw("<div>");
    for (Figure figure : figures) {
      figure(figure);
    }
    content.raw("</div></details>");
    return this;
  }

  void write(Html html) {
    if (!content.isEmpty()) {
      html.raw("<section>").element("h2", heading).add(content).raw("</section>\n");
    }
  }

  private Section chart(String title, String howToRead, String width, ChartData data) {
    content.raw("<figure class=\"").raw(width).raw("\">").element("h4", title);
    content.raw("<div class=\"chart\"></div>").element("figcaption", howToRead);
    content.raw("<script type=\"application/json\">").raw(data.json());
    content.raw("</script></figure>\n");
    return this;
  }
}
