"""The report: one HTML file that works offline, made from the published marts alone.

zones.yml and methods.yml hold its SQL. The scripts in page/ word the findings and draw the charts.
"""

from cohorte.report.render import render_report

__all__ = ["render_report"]
