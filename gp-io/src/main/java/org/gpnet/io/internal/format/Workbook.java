package org.gpnet.io.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Place;
import org.gpnet.io.internal.read.Xml;
import org.gpnet.io.internal.table.Table;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;

/**
 * The sheets of an .xlsx file, with the texts and number formats that they share (ECMA-376, part 1,
 * section 18). The small libraries for it see neither merged cells nor dates in ISO form, and
 * Apache POI is larger than all of gpnet.
 */
final class Workbook {
  static final String MAIN_PART = "xl/workbook.xml";

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** A sheet of cells. One that only holds a chart is none. */
  record Sheet(String name, String part, boolean isVisible) {}

  final List<Sheet> sheets = new ArrayList<>();
  final List<String> texts = new ArrayList<>();

  /** The number format of each style. */
  final List<CellFormat> formats = new ArrayList<>();

  boolean countsFrom1904;

  /** Whether the program that wrote it left the formulas for a spreadsheet to compute. */
  boolean awaitsComputing;

  private final Parts parts;
  private final String name;

  Workbook(Parts parts, String name) throws IOException {
    this.parts = parts;
    this.name = name;
    Map<String, String> sheetParts = new HashMap<>();
    for (Xml xml = open("xl/_rels/workbook.xml.rels"); xml.nextWithin(0); ) {
      String type = xml.attribute("Type", "");
      String target = xml.attribute("Target", "");
      String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
      if (type.endsWith("/worksheet")) {
        sheetParts.put(xml.required("Id"), part);
      } else if (type.endsWith("/sharedStrings") && parts.names().contains(part)) {
        readTexts(open(part));
      } else if (type.endsWith("/styles")) {
        readFormats(open(part));
      }
    }
    for (Xml xml = open(MAIN_PART); xml.nextWithin(0); ) {
      countsFrom1904 |= isSet(xml, "date1904");
      awaitsComputing |= isSet(xml, "fullCalcOnLoad");
      String part = xml.name().equals("sheet") ? sheetParts.get(xml.required("id")) : null;
      if (part != null) {
        sheets.add(
            new Sheet(
                xml.required("name"), part, xml.attribute("state", "visible").equals("visible")));
      }
    }
    if (visibleSheets().isEmpty()) {
      throw new BadInputException(name + ": the workbook shows no sheet with cells");
    }
  }

  List<Sheet> visibleSheets() {
    return sheets.stream().filter(Sheet::isVisible).toList();
  }

  /** The table of a sheet. The path will label it if it is a slice. */
  Table table(Sheet sheet, List<String> path, Context context) throws IOException {
    context.place().enter(name + ", sheet " + Words.quote(sheet.name), "row");
    return new Table(new SheetRows(this, sheet.part, context.place()), (char) 0, path);
  }

  /** A part's stream is closed with the zip file. */
  Xml open(String part) throws IOException {
    Place place = new Place();
    place.enter(name + " is damaged: " + part, "line");
    return new Xml(parts.open(part), false, place);
  }

  /** The text of the element at hand: its runs, without their phonetic readings. */
  static String text(Xml xml) throws IOException {
    StringBuilder text = new StringBuilder();
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("t")) {
        text.append(xml.untrimmedText());
      } else if (xml.name().equals("rPh")) {
        xml.untrimmedText();
      }
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }

  private void readTexts(Xml xml) throws IOException {
    while (xml.nextWithin(0)) {
      if (xml.name().equals("si")) {
        texts.add(text(xml));
      }
    }
  }

  private void readFormats(Xml xml) throws IOException {
    Map<String, String> codes = new HashMap<>();
    String list = "";
    while (xml.nextWithin(0)) {
      if (xml.depth() == 2) {
        list = xml.name();
      } else if (list.equals("numFmts")) {
        codes.put(xml.attribute("numFmtId", ""), xml.attribute("formatCode", ""));
      } else if (list.equals("cellXfs") && xml.name().equals("xf")) {
        String id = xml.attribute("numFmtId", "0");
        formats.add(CellFormat.of(Words.position(id), codes.getOrDefault(id, "")));
      }
    }
  }

  private static boolean isSet(Xml xml, String attribute) {
    return List.of("1", "true").contains(xml.attribute(attribute, ""));
  }
}
