package org.gpnet.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gpnet.analysis.Change;
import org.gpnet.analysis.Findings;
import org.gpnet.analysis.Strengths;
import org.gpnet.analysis.Surprise;
import org.gpnet.network.Network;
import org.gpnet.support.page.Axis;
import org.gpnet.support.page.Figure;
import org.gpnet.support.page.Numbers;
import org.gpnet.support.page.Section;
import org.gpnet.support.page.Series;
import org.gpnet.support.page.Series.Colour;
import org.gpnet.support.page.Table;

/** What happened in the network: the changes of its nodes, and the surprises. */
final class EventSections {
  private static final int MOST_ROWS = 300;
  private static final int DRAWN = 6;

  private final Findings findings;
  private final Network network;
  private final Strengths strengths;
  private final int[] shown;
  private final Axis slices;

  EventSections(Findings findings, Strengths strengths) {
    this.findings = findings;
    this.network = findings.fit().model().network();
    this.strengths = strengths;
    this.shown = Slices.spread(network.sliceCount(), Slices.MOST);
    this.slices = Axis.labels("slice", Slices.pick(network.slices(), shown));
  }

  void addChanges(Section section) {
    List<Change> changes = findings.changes().list();
    if (changes.isEmpty()) {
      section.text("No node clearly rose, fell or moved, net of the level of the whole network.");
      return;
    }
    section.text(
        "Each node's greatest lasting step in strength, net of the level of the whole network, at a false discovery rate of 5%."
            + (findings.groups().isPresent()
                ? " A move is the way between a node's mean positions before and after."
                : "")
            + " A fit writes all to changes.csv.");
    for (Change change : leading(changes)) {
      section.figure(step(change));
    }
    List<Change> steps = new ArrayList<>();
    List<Change> moves = new ArrayList<>();
    for (Change change : changes) {
      (change.kind() == Change.Kind.MOVED ? moves : steps).add(change);
    }
    if (steps.size() > DRAWN) {
      section.figure(byTime(steps));
    }
    addTable(section, "Rises and falls, the greatest first.", "ratio, net of the level", steps);
    addTable(section, "Moves, the longest first.", "distance", moves);
  }

  /** The greatest rises and the greatest falls, as many of each as there are room for. */
  private static List<Change> leading(List<Change> changes) {
    List<Change> rises = new ArrayList<>();
    List<Change> falls = new ArrayList<>();
    for (Change change : changes) {
      if (change.kind() != Change.Kind.MOVED) {
        (change.kind() == Change.Kind.ROSE ? rises : falls).add(change);
      }
    }
    int fallen = Math.min(falls.size(), Math.max(DRAWN / 2, DRAWN - rises.size()));
    List<Change> leading = new ArrayList<>(falls.subList(0, fallen));
    leading.addAll(rises.subList(0, Math.min(rises.size(), DRAWN - fallen)));
    return leading;
  }

  private Figure step(Change change) {
    double[] observed = new double[shown.length];
    double[] usual = new double[shown.length];
    int mark = 0;
    for (int k = 0; k < shown.length; k++) {
      usual[k] = findings.changes().usualStrength(shown[k], change.node());
      observed[k] = strengths.strength(shown[k], change.node());
      mark += shown[k] < change.slice() ? 1 : 0;
    }
    double[] places = Numbers.places(shown.length);
    return Figure.of(
            network.nodes().get(change.node()),
            "Its share " + verb(change) + " in " + network.slices().get(change.slice()) + ".",
            slices,
            Axis.linear("strength").from(0))
        .small()
        .add(Series.line("with its usual share", places, usual).colour(Colour.BLUE))
        .add(Series.line("observed", places, observed).dotted().colour(Colour.BLACK))
        .add(Series.markAt("", mark).colour(Colour.ORANGE));
  }

  private Figure byTime(List<Change> steps) {
    double[] rose = new double[shown.length];
    double[] fell = new double[shown.length];
    for (Change change : steps) {
      (change.kind() == Change.Kind.ROSE ? rose : fell)[place(change.slice())]++;
    }
    double[] places = Numbers.places(shown.length);
    return Figure.of(
            "When nodes rose and fell",
            "Many at once mean that the network itself changed shape.",
            slices,
            Axis.linear("nodes").from(0))
        .wide()
        .height(220)
        .add(Series.bars("rose", places, rose).colour(Colour.BLUE))
        .add(Series.bars("fell", places, fell).colour(Colour.ORANGE));
  }

  private void addTable(Section section, String caption, String size, List<Change> changes) {
    int rows = Math.min(MOST_ROWS, changes.size());
    Table table =
        Table.of(
            caption + Slices.note(rows, changes.size(), "rows"),
            "node",
            "change",
            "from",
            "strength before",
            "after",
            size,
            "2.5%",
            "97.5%");
    for (Change change : changes.subList(0, rows)) {
      table.row(
          network.nodes().get(change.node()),
          verb(change),
          network.slices().get(change.slice()),
          change.before(),
          change.after(),
          change.size(),
          change.lower(),
          change.upper());
    }
    if (rows > 0) {
      section.table(table);
    }
  }

  private static String verb(Change change) {
    return change.kind().name().toLowerCase(Locale.ROOT);
  }

  void addSurprises(Section section) {
    List<Surprise> surprises = findings.surprises();
    if (surprises.isEmpty()) {
      section.text(
          "No cell, node or slice is further from its past and from the model than chance allows, at a false discovery rate of 5%.");
      return;
    }
    section.text(
        "The slices, nodes and cells that their own past and the model least expected. Of each kind, at most 5% of those listed should be false alarms. A fit writes all to surprises.csv.");
    section.figure(totals(surprises)).figure(countsByTime(surprises));
    List<Surprise> listed = new ArrayList<>();
    int[] ofKind = new int[Surprise.Kind.values().length];
    for (Surprise surprise : surprises) {
      if (ofKind[surprise.source() < 0 ? 0 : surprise.target() < 0 ? 1 : 2]++ < MOST_ROWS / 2) {
        listed.add(surprise);
      }
    }
    Table table =
        Table.of(
            "Surprises, the least probable of each kind first."
                + Slices.note(listed.size(), surprises.size(), "rows"),
            "kind",
            "slice",
            "of",
            "observed",
            "expected",
            "probability",
            "false discovery rate");
    for (Surprise surprise : listed) {
      table.row(
          surprise.kind().name().toLowerCase(Locale.ROOT),
          network.slices().get(surprise.slice()),
          subject(surprise),
          surprise.observed(),
          surprise.expected(),
          surprise.probability(),
          surprise.falseDiscoveryRate());
    }
    section.table(table);
  }

  private String subject(Surprise surprise) {
    return switch (surprise.kind()) {
      case SLICE -> "the whole network";
      case NODE -> network.nodes().get(surprise.source());
      case CELL -> ForecastPage.pairName(network, surprise.source(), surprise.target());
    };
  }

  private Figure totals(List<Surprise> surprises) {
    double[] totals = new double[shown.length];
    double[] marked = new double[shown.length];
    for (int k = 0; k < shown.length; k++) {
      totals[k] =
          Double.isNaN(strengths.average(shown[k])) ? Double.NaN : (double) network.total(shown[k]);
      marked[k] = Double.NaN;
    }
    for (Surprise surprise : surprises) {
      if (surprise.kind() == Surprise.Kind.SLICE) {
        marked[place(surprise.slice())] = surprise.observed();
      }
    }
    double[] places = Numbers.places(shown.length);
    return Figure.of(
            "The total of each slice",
            "A slice is a surprise if it steps much further from the ones before than slices usually do.",
            slices,
            Axis.linear("sum of all counts").from(0))
        .add(Series.line("observed", places, totals).colour(Colour.BLUE))
        .add(
            Series.points(
                    surprises.get(0).kind() == Surprise.Kind.SLICE ? "surprise" : "",
                    places,
                    marked)
                .colour(Colour.ORANGE));
  }

  private Figure countsByTime(List<Surprise> surprises) {
    double[] nodes = new double[shown.length];
    double[] cells = new double[shown.length];
    for (Surprise surprise : surprises) {
      if (surprise.kind() != Surprise.Kind.SLICE) {
        (surprise.kind() == Surprise.Kind.NODE ? nodes : cells)[place(surprise.slice())]++;
      }
    }
    double[] places = Numbers.places(shown.length);
    return Figure.of(
            "When nodes and cells surprised",
            "A surprise of a node often brings some of its cells along.",
            slices,
            Axis.linear("surprises").from(0))
        .add(Series.bars("cells", places, cells).colour(Colour.BLUE))
        .add(Series.bars("nodes", places, nodes).colour(Colour.ORANGE));
  }

  /** That of the slice, or of the next one that is shown. */
  private int place(int slice) {
    int found = Arrays.binarySearch(shown, slice);
    return found < 0 ? -found - 1 : found;
  }
}
