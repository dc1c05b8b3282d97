package org.gpnet.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.gpnet.io.internal.graph.Graph;
import org.gpnet.io.internal.graph.GraphFiles;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.table.Table;
import org.gpnet.io.internal.table.TableReader;
import org.gpnet.io.internal.tally.Tally;
import org.gpnet.network.BadInputException;

/** Reads files of any format into a tally. */
public final class NetworkFiles implements Unpacker.Receiver {
  private static final int BEGINNING = 1 << 13;

  private final Tally tally;
  private final Context context;

  public NetworkFiles(Tally tally, Context context) {
    this.tally = tally;
    this.context = context;
  }

  /** Reads these files and folders. */
  public void read(List<Path> paths) {
    if (paths.isEmpty()) {
      throw new BadInputException("no file is given");
    }
    Unpacker unpacker = new Unpacker(context, this);
    for (Path file : Folders.files(paths, context)) {
      unpacker.open(file);
    }
  }

  /** Reads a stream, and leaves it open. */
  public void read(InputStream stream, String name) {
    new Unpacker(context, this).open(stream, name);
  }

  @Override
  public void content(Source source, BufferedInputStream stream) throws IOException {
    if (NumpyArray.startsSo(Unpacker.peek(stream, NumpyArray.MAGIC.length()))) {
      new NumpyFiles(tally, context).read(stream, source);
      return;
    }
    BufferedInputStream text = TextFiles.inUtf8(stream, source, context);
    String start = new String(Unpacker.peek(text, BEGINNING), ISO_8859_1);
    if (MatrixMarket.startsSo(start)) {
      MatrixMarket.read(text, source, tally, context);
      return;
    }
    Graph graph = GraphFiles.read(text, start, text != stream, context);
    if (graph != null) {
      graph.readInto(tally, source.path());
    } else {
      table(source, TextFiles.table(text, source, context));
    }
  }

  @Override
  public void table(Source source, Table table) throws IOException {
    TableReader.of(table, context).readInto(tally);
  }

  @Override
  public void workbook(Source source, Workbook workbook) throws IOException {
    SheetChoice.read(workbook, source, tally, context);
  }

  @Override
  public void arrays(Source source, Parts parts) throws IOException {
    new NumpyFiles(tally, context).read(parts, source);
  }
}
