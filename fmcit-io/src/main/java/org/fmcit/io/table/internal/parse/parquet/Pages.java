package org.fmcit.io.table.internal.parse.parquet;

import static org.fmcit.io.table.internal.parse.parquet.PageCounts.from;
import static org.fmcit.io.table.internal.parse.parquet.PageCounts.require;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DataPageV2;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.format.ColumnMetaData;
import org.apache.parquet.format.CompressionCodec;
import org.apache.parquet.format.DataPageHeader;
import org.apache.parquet.format.DataPageHeaderV2;
import org.apache.parquet.format.PageHeader;
import org.apache.parquet.format.PageType;
import org.jspecify.annotations.Nullable;

/** Hands the library the pages of one flat column in one row group, unpacked and checked. */
final class Pages implements PageReader {
  /** A page may unpack to this many times its size even if the footer does not vouch for it. */
  private static final int USUAL_RATIO = 64;

  private final byte[] file;
  private final ColumnMetaData chunk;
  private final boolean optional;
  private final Codecs codecs;
  private final @Nullable DictionaryPage dictionary;
  private int position;
  private long valuesLeft;
  private int largest;

  private record Page(PageHeader header, ByteBuffer body) {}

  Pages(byte[] file, ColumnMetaData chunk, boolean optional, Codecs codecs) throws IOException {
    this.file = file;
    this.chunk = chunk;
    this.optional = optional;
    this.codecs = codecs;
    this.valuesLeft = chunk.getNum_values();
    long data = chunk.getData_page_offset();
    long other = chunk.getDictionary_page_offset();
    long start = other > 0 && other < data ? other : data;
    require(start > 0 && start < file.length);
    position = (int) start;
    Page first = next();
    if (first.header().getType() == PageType.DICTIONARY_PAGE) {
      ByteBuffer entries = unpack(first.body(), first.header().getUncompressed_page_size());
      int count = first.header().getDictionary_page_header().getNum_values();
      require(count >= 0 && count <= entries.remaining());
      dictionary = new DictionaryPage(BytesInput.from(entries), count, Encoding.PLAIN);
    } else {
      dictionary = null;
      position = (int) start;
    }
  }

  /** The size of the largest page so far, which no value can exceed. */
  int largest() {
    return largest;
  }

  @Override
  public @Nullable DictionaryPage readDictionaryPage() {
    return dictionary;
  }

  @Override
  public long getTotalValueCount() {
    return chunk.getNum_values();
  }

  @Override
  public DataPage readPage() {
    try {
      while (true) {
        Page page = next();
        PageHeader header = page.header();
        if (header.getType() == PageType.DATA_PAGE) {
          if (take(header.getData_page_header().getNum_values())) {
            return firstVersion(page);
          }
        } else if (header.getType() == PageType.DATA_PAGE_V2) {
          if (take(header.getData_page_header_v2().getNum_values())) {
            return secondVersion(page);
          }
        } else {
          require(header.getType() == PageType.INDEX_PAGE);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Counts off the values of a page, and tells whether it has any. */
  private boolean take(int values) throws IOException {
    require(values >= 0 && values <= valuesLeft);
    valuesLeft -= values;
    return values > 0;
  }

  private Page next() throws IOException {
    ByteArrayInputStream in = new ByteArrayInputStream(file, position, file.length - position);
    PageHeader header = Thrift.read(new PageHeader(), in);
    int size = header.getCompressed_page_size();
    require(size >= 0 && size <= in.available());
    int start = file.length - in.available();
    position = start + size;
    if (header.isSetCrc()) {
      CRC32 checksum = new CRC32();
      checksum.update(file, start, size);
      require((int) checksum.getValue() == header.getCrc());
    }
    return new Page(header, ByteBuffer.wrap(file, start, size).slice());
  }

  private ByteBuffer unpack(ByteBuffer body, int size) throws IOException {
    long plausible =
        Math.max(chunk.getTotal_uncompressed_size(), (long) USUAL_RATIO * body.remaining());
    require(size >= 0 && size <= plausible);
    return measured(codecs.unpack(chunk.getCodec(), body, size));
  }

  private ByteBuffer measured(ByteBuffer page) {
    largest = Math.max(largest, page.remaining());
    return page;
  }

  /** The levels, which mark the missing cells, are packed together with the values. */
  private DataPage firstVersion(Page page) throws IOException {
    DataPageHeader header = page.header().getData_page_header();
    ByteBuffer data = unpack(page.body(), page.header().getUncompressed_page_size());
    int values = header.getNum_values();
    Encoding levels = encoding(header.getDefinition_level_encoding());
    int levelBytes = 0;
    if (optional && levels == Encoding.RLE) {
      int length = data.slice().order(ByteOrder.LITTLE_ENDIAN).getInt();
      PageCounts.checkRuns(from(data, Integer.BYTES).limit(length), 1, values);
      levelBytes = Integer.BYTES + length;
    } else if (optional) {
      require(
          header.getDefinition_level_encoding() == org.apache.parquet.format.Encoding.BIT_PACKED);
      levelBytes = (values + 7) / 8;
    }
    PageCounts.checkValues(header.getEncoding(), from(data, levelBytes), values);
    return new DataPageV1(
        BytesInput.from(data),
        values,
        data.remaining(),
        null,
        Encoding.RLE,
        optional ? levels : Encoding.RLE,
        encoding(header.getEncoding()));
  }

  /** The levels stand unpacked before the values. */
  private DataPage secondVersion(Page page) throws IOException {
    DataPageHeaderV2 header = page.header().getData_page_header_v2();
    int values = header.getNum_values();
    int levelBytes = header.getDefinition_levels_byte_length();
    ByteBuffer rest = from(page.body(), header.getRepetition_levels_byte_length());
    ByteBuffer levels = rest.slice(0, levelBytes);
    ByteBuffer data = from(rest, levelBytes);
    int unpackedBytes = page.body().remaining() - data.remaining();
    data =
        header.isIs_compressed() && chunk.getCodec() != CompressionCodec.UNCOMPRESSED
            ? unpack(data, page.header().getUncompressed_page_size() - unpackedBytes)
            : measured(data);
    PageCounts.checkRuns(levels, 1, values);
    PageCounts.checkValues(header.getEncoding(), data, values);
    return DataPageV2.uncompressed(
        header.getNum_rows(),
        header.getNum_nulls(),
        values,
        BytesInput.empty(),
        BytesInput.from(levels),
        encoding(header.getEncoding()),
        BytesInput.from(data),
        null);
  }

  private static Encoding encoding(org.apache.parquet.format.Encoding stored) {
    return Encoding.valueOf(stored.name());
  }
}
