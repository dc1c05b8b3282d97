package org.gpnet.io.internal.format;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.gpnet.io.internal.read.Place;
import org.gpnet.network.BadInputException;

/** Names the formats that cannot be read, each with a line that converts it. */
final class ForeignFormats {
  /** In the remedy, FILE stands for the name of the file. */
  private record Format(String start, String name, String remedy) {}

  private static final String BY_OFFICE =
      "save it as .xlsx or .csv, as does: soffice --convert-to xlsx FILE";

  private static final List<Format> FORMATS =
      List.of(
          new Format(
              "[XB]\n[\0\2\3]\0\0|A\n[23]\n\\d+\n",
              "an .rds file of R",
              "convert it in R with write.csv(readRDS(FILE), \"data.csv\")"),
          new Format(
              "RD[XAB][23]\n",
              "an .RData file of R",
              "convert it in R with load(FILE, verbose = TRUE); write.csv(NAME, \"data.csv\")"),
          new Format(
              "\u00D0\u00CF\u0011", "an old .xls workbook, or one with a password", BY_OFFICE),
          new Format(
              "<stata_dta>|[n-s][\1\2]\1", "a .dta file of Stata", byPandas("read_stata(FILE)")),
          new Format("\\$FL[23]@", "a .sav file of SPSS", byPandas("read_spss(FILE)")),
          new Format(
              "\0{12}\u00C2\u00EA\u0081|HEADER RECORD\\*{7}",
              "a file of SAS", byPandas("read_sas(FILE, encoding=\"latin-1\")")),
          new Format(
              "MATLAB \\d",
              "a .mat file of MATLAB",
              "convert it in Python with numpy.save(\"data.npy\", scipy.io.loadmat(FILE)[\"NAME\"]), or in MATLAB with writematrix"),
          new Format("ARROW1\0|FEA1\0", "a Feather file of Arrow", byPandas("read_feather(FILE)")),
          new Format("\u0089HDF", "an HDF5 file", byPandas("read_hdf(FILE)")),
          new Format(
              "\u0080[\2-\5]",
              "a pickle of Python",
              "if you trust it, " + byPandas("read_pickle(FILE)")),
          new Format(
              "SQLite format 3",
              "an SQLite database",
              "convert it with: sqlite3 -header -csv FILE \"select * from NAME\" > data.csv"),
          new Format("\\(\u00B5/\u00FD", "a .zst archive", "unpack it with: zstd -d FILE"),
          new Format("7z\u00BC|Rar!\u001A", "a .7z or .rar archive", "unpack it with: 7z x FILE"),
          new Format("(\\[\\s*)?\\{\\s*\"|\\[\r?\n", "JSON", byPandas("read_json(FILE)")),
          new Format(
              "(?i)\\s*<(!doctype html|html|table)",
              "a web page",
              "if it shows the table, " + byPandas("read_html(FILE)[0]")),
          new Format("%PDF-", "a PDF", "save the data as .csv"));

  private ForeignFormats() {}

  /** Refuses a file that starts with these bytes, taken as Latin-1, if its format is known. */
  static void refuse(String start, Source source, Place place) {

    for (Format format : FORMATS) {
      if (Pattern.compile(format.start).matcher(start).lookingAt()) {
        throw refusal(format.name, format.remedy, source, place);
      }
    }
  }

  /** Refuses a zip file with these entries if it is a document of another kind. */
  static void refuseArchive(Set<String> names, Source source, Place place) {
    if (names.containsAll(List.of("format.npy", "shape.npy", "data.npy"))) {
      throw refusal(
          "a sparse matrix of SciPy",
          "convert it in Python with scipy.io.mmwrite(\"data.mtx\", scipy.sparse.load_npz(FILE))",
          source,
          place);
    }
    if (names.contains("mimetype") || names.contains("xl/workbook.bin")) {
      throw refusal("an .ods or .xlsb document", BY_OFFICE, source, place);
    }
    if (names.contains("[Content_Types].xml") && !names.contains(Workbook.MAIN_PART)) {
      throw refusal(
          "a document of Office other than a workbook",
          "save the data as .xlsx or .csv",
          source,
          place);
    }
  }

  private static String byPandas(String call) {
    return "convert it in Python with pandas." + call + ".to_csv(\"data.csv\")";
  }

  private static BadInputException refusal(String name, String remedy, Source source, Place place) {
    String file = '"' + source.name().replace('\\', '/').replace("\"", "\\\"") + '"';
    return place.error(
        "this is " + name + ", which gpnet does not read; " + remedy.replace("FILE", file));
  }
}
