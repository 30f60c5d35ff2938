"""Lints and renders a chart with Helm's library, where there is no helm program."""

import sys

import helm_python as helm
import yaml

folder, values_file = sys.argv[1:]
with open(values_file, encoding="utf-8") as file:
    values = yaml.safe_load(file)

errors = helm.lint(folder, values)["errors"]
if errors:
    sys.exit(f"The chart does not pass helm lint: {errors}")

with helm.Chart.load(folder) as chart:
    for name, text in chart.render(values, name="shop", namespace="food").items():
        if name.endswith(".yaml"):
            print(f"---\n{text}")
