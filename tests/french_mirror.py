"""A folder that stands in for the producers of `cohorte fetch france`: a file under each name of its list.

Most are real, if sometimes of an earlier edition. The four that the test data lack are rebuilt in Insee's layouts. In
those, Rennes Métropole has its own communes, and one commune holds all the other people of each département.
"""

import gzip
import io
import re
import zipfile

import polars as pl

from support import FRANCE, MORE, REAL_DATA, read, write_workbook

DOWNLOADED, RECAST = (REAL_DATA / "communes" / name for name in ("as_downloaded", "recast"))
ESTIMATES = FRANCE / "estim-pop-dep-sexe-aq-1975-2025.xlsx"
RENNES, ABROAD, CENSUSES = "243500139", "99999", (2011, 2016, 2022)
CELL = ["year", "sex", "age"]


def table(path):
    codes = dict.fromkeys(("zone", "code", "origin", "destination"), pl.String)
    return pl.read_csv(path, schema_overrides=codes)


def departement(code):
    return pl.col(code).str.extract(r"^(97.|..)")


def zipped(name, content):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr(name, content)
    return buffer.getvalue()


def other_communes(members):
    """For each département, the commune that stands for the rest of it."""
    communes = pl.read_csv(MORE / "cog" / "communes.csv", infer_schema=False).filter(TYPECOM="COM")
    return dict(communes.filter(~pl.col("COM").is_in(members)).group_by("DEP").agg(pl.min("COM")).rows())


def population(scratch, members, others):
    """The métropole's censuses, and each département's estimate less these. Insee's files leave out Mayotte."""
    own = table(RECAST / "population.csv").filter(pl.col("zone").is_in(members))
    estimates = read(scratch, ESTIMATES).read("population")
    estimates = estimates.filter(pl.col("year").is_in(CENSUSES), pl.col("zone").is_in(set(others) - {"976"}))
    rests = [estimates, own.with_columns(zone=pl.lit("35"), persons=-pl.col("persons"))]
    rows = [own, *(each.with_columns(pl.col("zone").replace(others)) for each in rests)]
    rows = pl.concat([each.select("zone", *CELL, "persons") for each in rows], how="vertical_relaxed")
    return rows.group_by("zone", "year", "sex", pl.col("age").clip(0, 95)).agg(pl.sum("persons")).sort("zone", *CELL)


def five_year_ages(scratch, people):
    name = pl.format(
        "ageq_rec{}s{}rpop{}",
        (pl.col("age") // 5 + 1).cast(pl.String).str.zfill(2),
        pl.col("sex").replace({"male": "1", "female": "2"}),
        "year",
    )
    rows = people.with_columns(name=name, DR=departement("zone"), CR=pl.col("zone").str.slice(2))
    sheets = {}
    for (year,), census in rows.partition_by("year", as_dict=True).items():
        wide = census.pivot("name", index=["DR", "CR"], values="persons").fill_null(0)
        sheets[f"COM_{year}"] = [*[[]] * 13, wide.columns, *wide.rows()]
    return zipped("pop-sexe-age-quinquennal6822.xlsx", write_workbook(scratch / "ages.xlsx", sheets).read_bytes())


def migcom(people, members, others):
    """The flows of 2015, at the ages of the destination's residents weighted by how often the French move at each."""

    def place(column):
        kept = pl.col(column).replace("abroad", ABROAD)
        return pl.when(kept.is_in([*members, ABROAD])).then(kept).otherwise(departement(column).replace(others))

    flows = table(RECAST / "moves.csv.gz").group_by(DCRAN=place("origin"), zone=place("destination"))
    flows = flows.agg(flow=pl.sum("persons")).filter(pl.col("DCRAN") != pl.col("zone"))
    people = people.filter(year=CENSUSES[-1])
    bands = table(FRANCE / "move_totals.csv").group_by(band="age", last="age_to").agg(pl.sum("arrivals"))
    people = people.join_where(bands, pl.col("age").is_between("band", "last"))
    likely = pl.col("persons") * pl.col("arrivals") / pl.sum("persons").over("band")
    people = people.with_columns(likely=likely).with_columns(share=pl.col("likely") / pl.sum("likely").over("zone"))
    movers = people.join(flows, on="zone").with_columns(IPONDI=pl.col("flow") * pl.col("share"))
    stayers = people.join(flows.group_by("zone").agg(pl.sum("flow")), on="zone")
    stayers = stayers.with_columns(DCRAN="zone", IPONDI=pl.col("persons") - pl.col("flow") * pl.col("share"))
    rows = pl.concat([stayers, movers], how="diagonal").filter(pl.col("IPONDI") > 0)
    rows = rows.select("DCRAN", "IPONDI", COMMUNE="zone", AGEREVQ="age", SEXE=1 + (pl.col("sex") == "female"))
    buffer = io.BytesIO()
    rows.sort("COMMUNE", "DCRAN", "SEXE", "AGEREVQ").write_parquet(buffer)
    return buffer.getvalue()


def dwellings():
    """The métropole's households. The test data do not count its second homes and vacant dwellings."""
    rows = table(RECAST / "households.csv").group_by(CODGEO="zone").agg(P22_RP=pl.sum("households")).sort("CODGEO")
    return zipped("base-cc-logement-2022.CSV", rows.with_columns(P22_RSECOCC=0, P22_LOGVAC=0).write_csv(separator=";"))


def write_mirror(folder, scratch):
    members = table(RECAST / "zoning.csv").filter(zone=RENNES)["code"].to_list()
    others = other_communes(members)
    people = population(scratch, members, others)
    # A made-up row: deaths without an age change no result.
    deaths = "EC_MEASURE;FREQ;GEO;GEO_OBJECT;OBS_STATUS;TIME_PERIOD;OBS_VALUE\nDTH;A;35238;COM;A;2022;1500\n"
    epci, totals = (
        DOWNLOADED / name
        for name in ("Intercommunalite_Metropole_au_01-01-2022.xlsx", "base-pop-historiques-1876-2018.csv.gz")
    )
    # Nor do totals, so those of one département are enough.
    kept = re.sub(rb"(?m)^(?!35)\d[\dAB]\d{3},.*\n?", b"", gzip.decompress(totals.read_bytes()))
    files = {
        "estim-pop-dep-sexe-aq-1975-2026.xlsx": ESTIMATES.read_bytes(),
        "00_central_2026.xlsx": (FRANCE / "00_central.xlsx").read_bytes(),
        "estat_demo_r_magec3.tsv.gz": (FRANCE / "estat_demo_r_magec3.tsv.gz").read_bytes(),
        "estat_demo_r_births.tsv.gz": gzip.compress((FRANCE / "live_births_total.tsv").read_bytes()),
        "DS_ETAT_CIVIL_NAIS_COMMUNES.zip": (DOWNLOADED / "DS_ETAT_CIVIL_NAIS_COMMUNES.zip").read_bytes(),
        "v_commune_2026.csv": (MORE / "cog" / "communes.csv").read_bytes(),
        "v_mvt_commune_2026.csv": (MORE / "cog" / "mouvements-communes.csv").read_bytes(),
        "epci_au_01-01-2025.zip": zipped(epci.name, epci.read_bytes()),
        "DS_POPULATIONS_HISTORIQUES.zip": zipped(totals.stem, kept),
        "DS_ETAT_CIVIL_DECES_COMMUNES.zip": zipped("DS_ETAT_CIVIL_DECES_COMMUNES_data.csv", deaths),
        "RP2022_migcom.parquet": migcom(people, members, others),
        "pop-sexe-age-quinquennal6822.zip": five_year_ages(scratch, people),
        "base-cc-logement-2022_csv.zip": dwellings(),
    }
    folder.mkdir(parents=True)
    for name, content in files.items():
        (folder / name).write_bytes(content)
    return folder
