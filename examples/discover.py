"""Loads fmcit's graph into Python. Usage: python3 discover.py DATA, with fmcit on the PATH."""
import json
import subprocess
import sys

command = ["fmcit", "discover", sys.argv[1], "--format", "json"]
graph = json.loads(subprocess.run(command, stdout=subprocess.PIPE, check=True).stdout)
for edge in graph["edges"]:
    print(edge["from"], edge["edge"], edge["to"])
