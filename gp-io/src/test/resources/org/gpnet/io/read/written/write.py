"""Writes one small network with each of the programs that users have, into this folder."""
import datetime
import decimal
import tarfile

import networkx
import numpy
import pandas
import polars
import pyarrow
import scipy.io
import scipy.sparse
import xlsxwriter
from pyarrow import parquet

ROWS = [(1, "Ash", "Brü", 5), (1, "Ash", "Cor", 3), (2, "Ash", "Brü", 7), (2, "Brü", "Cor", 1200)]
frame = pandas.DataFrame(ROWS, columns=["month", "source", "target", "count"])
frame["month"] = pandas.to_datetime([f"2019-{month:02}-15 08:30" for month in frame["month"]])
table = pyarrow.Table.from_pandas(frame).replace_schema_metadata()


def write_parquet(name: str, rows: pyarrow.Table, **options: object) -> None:
    parquet.write_table(rows, f"{name}.parquet", store_schema=False, write_statistics=False, **options)


for codec in ["none", "snappy", "gzip", "brotli", "zstd", "lz4"]:
    write_parquet(codec, table, compression=codec)
write_parquet("int96", table, use_deprecated_int96_timestamps=True)
write_parquet("second-version", table, data_page_version="2.0", row_group_size=3, use_dictionary=False,
              write_page_checksum=True,
              column_encoding={"count": "DELTA_BINARY_PACKED", "source": "DELTA_BYTE_ARRAY"})
write_parquet("typed", pyarrow.table({
    "date": [datetime.date(2019, month, 15) for month, *_ in ROWS],
    "tags": [["x"], [], None, ["y", "z"]],
    "source": frame["source"],
    "target": frame["target"],
    "count": [decimal.Decimal(count).quantize(decimal.Decimal("0.01")) for *_, count in ROWS],
}))
monthly = frame.assign(month=frame["month"].dt.to_period("M"), source=frame["source"].astype("category"))
monthly.set_index(["month", "source", "target"]).astype("float32").to_parquet("periods.parquet")
zoned = frame.assign(month=frame["month"].dt.tz_localize("Asia/Tokyo")).astype({"source": object, "target": object})
zoned.to_parquet("fastparquet.parquet", engine="fastparquet")
polars.from_arrow(table).write_parquet("polars.parquet")
write_parquet("nulls", pyarrow.table({"time": [1, 1, 1], "source": [7.0, 7.0, None], "target": [8, 9, 9],
                                      "count": [None, 2, 3]}))
write_parquet("long", pyarrow.table({"time": [row // 100 for row in range(300)], "source": ["a"] * 300,
                                     "target": ["b"] * 300, "note": ["x"] * 300, "count": range(300)}),
              row_group_size=130, data_page_size=64, write_batch_size=50)

frame.to_csv("rows.csv.bz2", index=False)
frame.to_csv("rows.csv.xz", index=False)
with tarfile.open("rows.tar.gz", "w:gz") as archive:
    archive.add("rows.csv.xz")

nodes = ["Ash", "Brü", "Cor"]
stack = numpy.zeros((2, 3, 3), dtype=int)
for month, source, target, count in ROWS:
    stack[month - 1, nodes.index(source), nodes.index(target)] = count
numpy.savez("labelled.npz", y=stack, names=nodes, when=numpy.array(["2019-01", "2019-02"], dtype="M8[M]"))

graph = networkx.MultiGraph()
for month, source, target, count in ROWS:
    graph.add_edge(source, target, month=f"2019-{month:02}", weight=count)
networkx.write_gml(graph, "networkx.gml")
networkx.write_edgelist(graph, "networkx.edgelist")
networkx.write_graphml(graph, "networkx.graphml")
networkx.write_gexf(graph, "networkx.gexf")

second = stack[1] + stack[1].T
networkx.write_pajek(networkx.from_numpy_array(second, nodelist=["1", "2", "3"]), "networkx.net")
scipy.io.mmwrite("sparse.mtx", scipy.sparse.coo_array(second), symmetry="symmetric")
scipy.io.mmwrite("dense.mtx", stack[1].astype(float))
scipy.io.mmwrite("dense-symmetric.mtx", second, symmetry="symmetric")

for name, row in [("formula", ["a", "b", "=1+2", 4]), ("unused-formula", ["a", "b", 3, "=1+2"])]:
    with xlsxwriter.Workbook(f"{name}.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["time", "source", "target", "count", "id"])
        sheet.write_row(1, 0, [1, *row])
