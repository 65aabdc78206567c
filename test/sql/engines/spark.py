"""Usage: python spark.py FOLDER ZONE

Runs a local Spark until standard input ends. Each line there is a request in JSON, answered by a line on descriptor 3.
"""

import json
import os
import sys
from pathlib import Path

from pyspark.sql import SparkSession

folder, zone = Path(sys.argv[1]), sys.argv[2]
answers = os.fdopen(3, "w", buffering=1)

spark = (
    SparkSession.builder.master("local[1]")
    .config("spark.driver.bindAddress", "127.0.0.1")
    .config("spark.driver.host", "127.0.0.1")
    .config("spark.ui.enabled", "false")
    .config("spark.sql.shuffle.partitions", "1")
    .config("spark.sql.session.timeZone", zone)
    .config("spark.sql.warehouse.dir", str(folder / "warehouse"))
    .config("spark.local.dir", str(folder))
    .getOrCreate()
)


def answer(request):
    result = spark.sql(request["sql"])
    if not request.get("asCsv"):
        return ""
    result.coalesce(1).write.csv(str(folder / "result"), mode="overwrite", header=True, escape='"')
    (part,) = (folder / "result").glob("part-*.csv")
    return part.read_text(encoding="utf-8")


ansi = "on" if spark.conf.get("spark.sql.ansi.enabled") == "true" else "off"
print(json.dumps({"text": f"{spark.version}, with ANSI mode {ansi}"}), file=answers)
for line in sys.stdin.buffer:
    try:
        print(json.dumps({"text": answer(json.loads(line))}), file=answers)
    except Exception as error:
        print(json.dumps({"error": str(error)[:2000]}), file=answers)
spark.stop()
