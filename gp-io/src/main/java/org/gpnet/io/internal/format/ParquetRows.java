package org.gpnet.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.parquet.format.ColumnChunk;
import org.apache.parquet.format.FieldRepetitionType;
import org.apache.parquet.format.FileMetaData;
import org.apache.parquet.format.KeyValue;
import org.apache.parquet.format.RowGroup;
import org.apache.parquet.format.SchemaElement;
import org.apache.parquet.format.Util;
import org.gpnet.io.internal.read.Context;
import org.gpnet.io.internal.read.Row;
import org.gpnet.io.internal.table.RowSource;
import org.gpnet.network.BadInputException;
import org.gpnet.support.text.Words;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet file as text. It holds one page of each column that is needed. */
final class ParquetRows implements RowSource {
  private static final String MAGIC = "PAR1";
  private static final int DEEPEST = 100;

  /** A leaf of the schema, and its place among the chunks of a row group. */
  private record Column(String name, int chunk, SchemaElement element, int depth, String period) {}

  private final FileChannel file;
  private final Context context;
  private final List<Column> columns = new ArrayList<>();

  /** What folders such as year=2019 say of all rows of the file. */
  private final Map<String, String> partitions = new LinkedHashMap<>();

  private final Iterator<RowGroup> groups;
  private final Row row = new Row();
  private final List<@Nullable ParquetColumn> readers = new ArrayList<>();
  private @Nullable Set<Integer> needed;
  private String pandas = "";
  private int chunks;
  private long leftInGroup;
  private long line = -1;

  ParquetRows(FileChannel file, List<String> path, Context context) throws IOException {
    this.file = file;
    this.context = context;
    FileMetaData footer = footer(file);
    for (KeyValue entry :
        footer.isSetKey_value_metadata() ? footer.getKey_value_metadata() : List.<KeyValue>of()) {
      pandas = entry.getKey().equals("pandas") ? String.valueOf(entry.getValue()) : pandas;
    }
    Iterator<SchemaElement> schema = footer.getSchema().iterator();
    addChildren(nextOf(schema), schema, "", 0, false);
    // pandas keeps its index last, and shows it first.
    Matcher index = Pattern.compile("\"index_columns\":\\s*\\[([^]]*)]").matcher(pandas);
    String indexed = index.find() ? index.group(1) : "";
    columns.sort(Comparator.comparing(column -> !indexed.contains('"' + column.name + '"')));
    for (int at = path.size() - 2; at >= 0 && path.get(at).indexOf('=') > 0; at--) {
      String[] parts = path.get(at).split("=", 2);
      if (columns.stream().noneMatch(column -> column.name.equals(parts[0]))) {
        partitions.put(parts[0], unescaped(parts[1]));
      }
    }
    groups = footer.getRow_groups().iterator();
  }

  /** Text may start with the same four letters, but goes on with more text. */
  static boolean startsSo(String start) {
    return start.startsWith("PAR")
        && start.length() > 4
        && "1E".indexOf(start.charAt(3)) >= 0
        && start.chars().anyMatch(next -> next < '\t');
  }

  @Override
  public boolean hasHeader() {
    return true;
  }

  @Override
  public void need(Set<Integer> wanted) {
    needed = wanted;
    for (int column = 0; column < readers.size(); column++) {
      if (!wanted.contains(column)) {
        readers.set(column, null);
      }
    }
  }

  @Override
  public @Nullable Row next() throws IOException {
    row.size = 0;
    row.line = ++line;
    if (line == 0) {
      columns.forEach(
          column ->
              row.append(column.name.startsWith("__index_level_") ? "" : column.name, Row.QUOTED));
      partitions.keySet().forEach(name -> row.append(name, Row.QUOTED));
      return row;
    }
    try {
      while (leftInGroup <= 0) {
        if (!groups.hasNext()) {
          return null;
        }
        begin(groups.next());
      }
      leftInGroup--;
      for (ParquetColumn reader : readers) {
        if (reader == null) {
          row.append("", Row.PLAIN);
        } else {
          reader.appendTo(row);
        }
      }
    } catch (BadInputException refusal) {
      throw refusal;
    } catch (RuntimeException damage) {
      // The libraries report damage by exceptions of many kinds.
      throw new IOException("the Parquet file is damaged near row " + line, damage);
    }
    partitions.values().forEach(value -> row.append(value, Row.PLAIN));
    return row;
  }

  private void begin(RowGroup group) {
    leftInGroup = group.getNum_rows();
    readers.clear();
    for (Column column : columns) {
      ColumnChunk chunk = group.getColumns().get(column.chunk);
      boolean isNeeded = leftInGroup > 0 && (needed == null || needed.contains(readers.size()));
      readers.add(
          isNeeded
              ? new ParquetColumn(
                  column.element,
                  column.depth,
                  column.period,
                  new ParquetPages(file, chunk.getMeta_data(), context.place()))
              : null);
    }
  }

  /** The depth counts the fields on the way that may be null. */
  private void addChildren(
      SchemaElement group, Iterator<SchemaElement> schema, String prefix, int depth, boolean isList)
      throws IOException {
    if (prefix.chars().filter(next -> next == '.').count() > DEEPEST) {
      throw new IOException("the Parquet file nests its columns more than " + DEEPEST + " deep");
    }
    for (int child = 0; child < group.getNum_children(); child++) {
      SchemaElement element = nextOf(schema);
      String name = prefix + element.getName();
      int deeper = depth + (element.getRepetition_type() == FieldRepetitionType.OPTIONAL ? 1 : 0);
      boolean repeats = element.getRepetition_type() == FieldRepetitionType.REPEATED;
      if (repeats && !isList) {
        context
            .notes()
            .warn(
                "Skipped the column "
                    + Words.quote(
                        prefix.isEmpty() ? name : prefix.substring(0, prefix.length() - 1))
                    + ", which holds lists. pandas' explode gives each item a row.");
      }
      if (!element.isSetType()) {
        addChildren(element, schema, name + ".", deeper, isList || repeats);
        continue;
      }
      if (!isList && !repeats) {
        columns.add(new Column(name, chunks, element, deeper, period(name)));
      }
      chunks++;
    }
  }

  /** The unit if pandas keeps periods in this column, as bare numbers; otherwise empty. */
  private String period(String name) {
    Matcher type =
        Pattern.compile(
                "\"field_name\":\\s*\""
                    + Pattern.quote(name)
                    + "\"[^{}]*\"numpy_type\":\\s*\"period\\[([^]]+)]")
            .matcher(pandas);
    return type.find() ? type.group(1) : "";
  }

  private static String unescaped(String value) {
    return value.equals("__HIVE_DEFAULT_PARTITION__")
        ? ""
        : value.matches("([^%]++|%\\p{XDigit}{2})*+")
            ? URLDecoder.decode(value.replace("+", "%2B"), UTF_8)
            : value;
  }

  private static SchemaElement nextOf(Iterator<SchemaElement> schema) throws IOException {
    if (!schema.hasNext()) {
      throw new IOException("the Parquet file is damaged in its schema");
    }
    return schema.next();
  }

  private static FileMetaData footer(FileChannel file) throws IOException {
    long end = file.size() - 8;
    byte[] tail = ParquetPages.streamFrom(file, Math.max(0, end)).readNBytes(8);
    String text = new String(tail, ISO_8859_1);
    if (!text.endsWith(MAGIC) || tail.length < 8) {
      throw text.endsWith("PARE")
          ? new IOException("the Parquet file is encrypted")
          : new EOFException();
    }
    long length =
        Integer.toUnsignedLong(ByteBuffer.wrap(tail).order(ByteOrder.LITTLE_ENDIAN).getInt());
    try {
      return Util.readFileMetaData(ParquetPages.streamFrom(file, end - length));
    } catch (IOException | RuntimeException damage) {
      throw new IOException("the Parquet file is damaged in its footer", damage);
    }
  }
}
