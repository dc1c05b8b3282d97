package org.gpnet.io.internal.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.table.Table;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;

/** Opens a file that must hold one table: text, Parquet or a workbook's sheet, packed or not. */
public final class OneTable implements Unpacker.Receiver {
  /** Takes the rows. */
  public interface Reader {
    void read(Table table) throws IOException;
  }

  private final Context context;
  private final Reader reader;
  private int tables;

  private OneTable(Context context, Reader reader) {
    this.context = context;
    this.reader = reader;
  }

  public static void read(Path file, Context context, Reader reader) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder; give a file");
    }
    new Unpacker(context, new OneTable(context, reader)).open(file);
  }

  /** The name of the file without its extensions. */
  public static String stem(Path file) {
    Source source = Source.of(file);
    return source.path().get(source.path().size() - 1);
  }

  @Override
  public void content(Source source, BufferedInputStream stream) throws IOException {
    table(source, TextFiles.table(TextFiles.inUtf8(stream, source, context), source, context));
  }

  @Override
  public void table(Source source, Table table) throws IOException {
    if (++tables > 1) {
      throw new BadInputException(source.name() + ": the archive must hold one table only");
    }
    reader.read(table);
  }

  @Override
  public void workbook(Source source, Workbook workbook) throws IOException {
    List<Workbook.Sheet> sheets = workbook.visibleSheets();
    if (sheets.size() > 1) {
      context
          .notes()
          .warn(
              source.name()
                  + ": read only the first sheet, "
                  + Words.quote(sheets.get(0).name())
                  + ".");
    }
    table(source, workbook.table(sheets.get(0), source.path(), context));
  }

  @Override
  public void arrays(Source source, Parts parts) {
    throw new BadInputException(source.name() + ": a table with labels is needed here, not arrays");
  }
}
