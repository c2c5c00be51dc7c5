"""Writes the Parquet files of fmcit-io's tests with pandas, pyarrow and DuckDB.

The files are committed, so run this only to change them. Each footer names its writer.
"""

import base64
import datetime as dt
import shutil
import uuid
from decimal import Decimal
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
from pyarrow.parquet import encryption

ROOT = Path(__file__).resolve().parent.parent
OUT = ROOT / "fmcit-io/src/test/resources/org/fmcit/io/table/parquet"
ROWS = 60


def trial() -> pd.DataFrame:
    """A table with something for each rule of typing and screening."""
    random = np.random.default_rng(1)
    dose = random.normal(size=ROWS)
    frame = pd.DataFrame(
        {
            "patient_id": np.arange(ROWS) + 100,
            "dose": dose,
            "twice": 2 * dose,
            "größe, cm": random.normal(170, 9, ROWS).astype("float32"),
            "visits": pd.array(random.integers(0, 9, ROWS), dtype="Int16"),
            "smoker": pd.array(random.random(ROWS) < 0.4, dtype="boolean"),
            "colour": random.choice(["red", "Red", "grün", "blue "], ROWS),
            "seen": pd.date_range("2024-01-01 08:30", periods=ROWS, freq="31h"),
            "remark": [f"note {i} of many" for i in range(ROWS)],
            "constant": 7,
            "nothing": np.nan,
        }
    )
    for name in ["größe, cm", "visits", "smoker", "colour"]:
        frame.loc[random.choice(ROWS, 5), name] = None
    return frame


def write_one_table_in_many_ways() -> None:
    frame = trial()
    frame.to_csv(OUT / "trial.csv", index=False)
    frame.to_parquet(OUT / "trial-pandas.parquet")
    table = pa.Table.from_pandas(frame).replace_schema_metadata()
    deltas = {
        "patient_id": "DELTA_BINARY_PACKED",
        "visits": "DELTA_BINARY_PACKED",
        "dose": "BYTE_STREAM_SPLIT",
        "größe, cm": "BYTE_STREAM_SPLIT",
        "smoker": "RLE",
        "colour": "DELTA_LENGTH_BYTE_ARRAY",
        "remark": "DELTA_BYTE_ARRAY",
    }
    ways = {
        "plain": {"compression": "none", "use_dictionary": False, "version": "1.0"},
        "gzip-groups": {"compression": "gzip", "row_group_size": 25},
        "zstd-pages": {"compression": "zstd", "max_rows_per_page": 16},
        "lz4-v2": {"compression": "lz4", "data_page_version": "2.0"},
        "deltas": {
            "compression": "none",
            "data_page_version": "2.0",
            "use_dictionary": False,
            "column_encoding": deltas,
        },
        "int96-checksums": {
            "use_deprecated_int96_timestamps": True,
            "write_page_checksum": True,
        },
    }
    for name, way in ways.items():
        path = OUT / f"trial-{name}.parquet"
        pq.write_table(table, path, store_schema=False, write_statistics=False, **way)
    for version in ["V1", "V2"]:
        path = OUT / f"trial-duckdb-{version.lower()}.parquet"
        duckdb.from_arrow(table).query("t", f"COPY t TO '{path}' (PARQUET_VERSION {version})")


def write_types() -> None:
    moments = [pd.Timestamp("1969-12-31 12:00"), pd.Timestamp("1970-01-03 06:00"), None]
    times = [dt.time(6), dt.time(18), None]
    columns = {
        "int8": pa.array([-128, 127, None], pa.int8()),
        "uint8": pa.array([0, 255, None], pa.uint8()),
        "uint32": pa.array([1, 2**32 - 1, None], pa.uint32()),
        "uint64": pa.array([1, 2**64 - 1, None], pa.uint64()),
        "float16": pa.array(np.array([0.1, -1234, np.nan], "float16")),
        "float32": pa.array([0.1, 1.234, np.nan], pa.float32()),
        "float64": pa.array([1.234, np.nan, None], from_pandas=False),
        "decimal": pa.array([Decimal("-1.234"), Decimal("10.5"), None], pa.decimal128(30, 3)),
        "date": pa.array([dt.date(1969, 12, 31), dt.date(1970, 1, 3), None]),
        "time_ms": pa.array(times, pa.time32("ms")),
        "time_ns": pa.array(times, pa.time64("ns")),
        "moment_ms": pa.array(moments, pa.timestamp("ms")),
        "moment_ns": pa.array(moments, pa.timestamp("ns", "Asia/Tokyo")),
        "wait_s": pa.array([-43_200, 129_600, None], pa.duration("s")),
        "wait_ms": pa.array([-43_200_000, 129_600_000, None], pa.duration("ms")),
        "bytes": pa.array([b"\x01", b"\xff", None]),
        "words": pa.array([b"no way", "süß".encode(), None]),
        "key": pa.array([uuid.UUID(int=1).bytes, uuid.UUID(int=255).bytes, None], pa.uuid()),
        "region": ["NA", "EU", None],
        "unparsed": ["1.5", "NA", "3"],
        "factor": pa.DictionaryArray.from_arrays([1, 0, 2], ["low", "mid", "high"], ordered=True),
        "null": pa.nulls(3),
        "infinite": [1.0, -np.inf, 2.0],
    }
    pq.write_table(pa.table(columns), OUT / "types-arrow.parquet", write_statistics=False)
    duckdb.sql(f"""COPY (FROM (VALUES
        (-1.25::DECIMAL(4, 2), 1.5::DECIMAL(18, 4), INTERVAL 36 HOUR, TIME '24:00', 1::UINTEGER),
        (2.5, -7, INTERVAL 2 DAY, TIME '06:00', 4294967295)
        ) t(short, long, wait, clock, unsigned)) TO '{OUT / "types-duckdb.parquet"}'""")


def write_categories() -> None:
    sizes = ["S", "M", "L", "XL"]
    frame = pd.DataFrame(
        {
            "size": pd.Categorical(["L", "S", None, "M"] * 6, sizes, ordered=True),
            "site": pd.Categorical([10, 2, 2, 7] * 6),
            "grade": pd.Categorical([10, 2, 7] * 8, ordered=True),
            "zip": pd.Categorical(["01", "1", "1,234"] * 8, ["unused", "1,234", "1", "01"]),
            "month": pd.period_range("2024-01", periods=24, freq="M"),
        },
        index=np.arange(24) ** 2,
    )
    frame.to_parquet(OUT / "categories.parquet", row_group_size=10, write_statistics=False)
    frame[["size"]].to_parquet(OUT / "order-lost.parquet", use_dictionary=False)


def write_folders() -> None:
    frame = pd.DataFrame({"x": [1.5, 2.5, 3.5, 4.5], "arm": ["a/b", "a/b", "c+d é", None]})
    frame.to_parquet(
        OUT / "partitioned",
        partition_cols=["arm"],
        index=False,
        basename_template="{i}.parquet",
    )


class KeysInTheClear(encryption.KmsClient):
    def wrap_key(self, key_bytes: bytes, master_key_identifier: str) -> bytes:
        return base64.b64encode(key_bytes)


def write_refused() -> None:
    table = pa.table({"x": [1.5, 2.5, 4.0], "y": [3, 1, 2]})
    nested = table.add_column(0, "point", [[{"a": 1, "b": {"c": 2}}] * 3])
    pq.write_table(nested.add_column(2, "tags", [[[1], [], [2, 3]]]), OUT / "nested.parquet")
    pq.write_table(table.slice(0, 0), OUT / "no-rows.parquet")
    pq.write_table(table, OUT / "brotli.parquet", compression="brotli")
    pq.write_table(table.rename_columns(["x", "x"]), OUT / "duplicate.parquet")
    for name, rows, columns in [("long", 20_000_001, 1), ("large", 19_000_000, 11)]:
        empty = pa.table({f"x{i}": pa.nulls(rows) for i in range(columns)})
        whole = {
            "row_group_size": rows,
            "max_rows_per_page": rows,
            "write_batch_size": rows,
        }
        pq.write_table(empty, OUT / f"too-{name}.parquet", **whole)
    factory = encryption.CryptoFactory(lambda config: KeysInTheClear())
    for name, readable in [("footer", False), ("column", True)]:
        keys = encryption.EncryptionConfiguration(
            footer_key="f", column_keys={"c": ["y"]}, plaintext_footer=readable
        )
        properties = factory.file_encryption_properties(encryption.KmsConnectionConfig(), keys)
        pq.write_table(table, OUT / f"encrypted-{name}.parquet", encryption_properties=properties)


if __name__ == "__main__":
    shutil.rmtree(OUT, ignore_errors=True)
    OUT.mkdir(parents=True)
    write_one_table_in_many_ways()
    write_types()
    write_categories()
    write_folders()
    write_refused()
