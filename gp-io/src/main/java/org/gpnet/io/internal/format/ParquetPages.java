package org.gpnet.io.internal.format;

import io.airlift.compress.Decompressor;
import io.airlift.compress.lz4.Lz4Decompressor;
import io.airlift.compress.snappy.SnappyDecompressor;
import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.Util;
import org.brotli.dec.BrotliInputStream;
import org.gpnet.io.internal.read.Place;
import org.jspecify.annotations.Nullable;

/**
 * The pages of one column in one row group, decompressed. Apache's library decodes them; only its
 * reader of files, which this stands in for, needs Hadoop.
 */
final class ParquetPages implements PageReader {
  private static final int LARGEST_PAGE = 1 << 30;

  private final ColumnMetaData column;
  private final InputStream stream;
  private final Place place;
  private @Nullable PageHeader ahead;

  ParquetPages(FileChannel file, ColumnMetaData column, Place place) {
    this.column = column;
    this.place = place;
    long dictionary = column.getDictionary_page_offset();
    long data = column.getData_page_offset();
    this.stream = streamFrom(file, dictionary > 0 && dictionary < data ? dictionary : data);
  }

  /** A stream with a position of its own. */
  static InputStream streamFrom(FileChannel file, long start) {
    return new BufferedInputStream(
        new InputStream() {
          private long position = start;

          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
          }

          @Override
          public int read(byte[] bytes, int offset, int length) throws IOException {
            int count = file.read(ByteBuffer.wrap(bytes, offset, length), position);
            position += Math.max(0, count);
            return count;
          }
        });
  }

  @Override
  public long getTotalValueCount() {
    return column.getNum_values();
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    try {
      PageHeader header = Util.readPageHeader(stream);
      if (!header.isSetDictionary_page_header()) {
        ahead = header;
        return null;
      }
      return new DictionaryPage(
          decompressed(body(header), 0, header),
          header.getDictionary_page_header().getNum_values(),
          encoding(header.getDictionary_page_header().getEncoding()));
    } catch (IOException damage) {
      throw new UncheckedIOException(damage);
    }
  }

  @Override
  public DataPage readPage() {
    try {
      PageHeader header = ahead == null ? Util.readPageHeader(stream) : ahead;
      ahead = null;
      byte[] body = body(header);
      if (header.isSetData_page_header_v2()) {
        return secondVersion(header, body);
      }
      DataPageHeader page = header.getData_page_header();
      return new DataPageV1(
          decompressed(body, 0, header),
          page.getNum_values(),
          header.getUncompressed_page_size(),
          null,
          encoding(page.getRepetition_level_encoding()),
          encoding(page.getDefinition_level_encoding()),
          encoding(page.getEncoding()));
    } catch (IOException damage) {
      throw new UncheckedIOException(damage);
    }
  }

  /** Such a page compresses only its values, which follow the levels. */
  private DataPage secondVersion(PageHeader header, byte[] body) throws IOException {
    DataPageHeaderV2 page = header.getData_page_header_v2();
    int repetitions = page.getRepetition_levels_byte_length();
    int levels = repetitions + page.getDefinition_levels_byte_length();
    return DataPageV2.uncompressed(
        page.getNum_rows(),
        page.getNum_nulls(),
        page.getNum_values(),
        BytesInput.from(body, 0, repetitions),
        BytesInput.from(body, repetitions, levels - repetitions),
        encoding(page.getEncoding()),
        page.isIs_compressed()
            ? decompressed(body, levels, header)
            : BytesInput.from(body, levels, body.length - levels),
        null);
  }

  private byte[] body(PageHeader header) throws IOException {
    byte[] body = stream.readNBytes(header.getCompressed_page_size());
    CRC32 checksum = new CRC32();
    checksum.update(body);
    if (body.length < header.getCompressed_page_size()
        || header.getUncompressed_page_size() > LARGEST_PAGE
        || (header.isSetCrc() && header.getCrc() != (int) checksum.getValue())) {
      throw new IOException("a page has the wrong size or checksum");
    }
    return body;
  }

  private BytesInput decompressed(byte[] body, int start, PageHeader header) throws IOException {
    int size = header.getUncompressed_page_size() - start;
    InputStream packed = new ByteArrayInputStream(body, start, body.length - start);
    byte[] bytes =
        size == 0
            ? new byte[0]
            : switch (column.getCodec()) {
              case UNCOMPRESSED -> packed.readAllBytes();
              case GZIP -> inflated(new GZIPInputStream(packed), size);
              case BROTLI -> inflated(new BrotliInputStream(packed), size);
              case SNAPPY -> inflated(new SnappyDecompressor(), body, start, size);
              case ZSTD -> inflated(new ZstdDecompressor(), body, start, size);
              case LZ4_RAW -> inflated(new Lz4Decompressor(), body, start, size);
              case LZ4, LZO ->
                  throw place.errorAt(
                      0,
                      "the codec "
                          + column.getCodec()
                          + " is obsolete; save the file with snappy or zstd");
            };
    if (bytes.length != size) {
      throw new IOException("a page unpacks to the wrong size");
    }
    return BytesInput.from(bytes);
  }

  private static byte[] inflated(InputStream stream, int size) throws IOException {
    try (stream) {
      return stream.readNBytes(size + 1);
    }
  }

  private static byte[] inflated(Decompressor codec, byte[] body, int start, int size) {
    byte[] bytes = new byte[size];
    int length = codec.decompress(body, start, body.length - start, bytes, 0, size);
    return length == size ? bytes : Arrays.copyOf(bytes, length);
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding stated) {
    return Encoding.valueOf(stated.name());
  }
}
