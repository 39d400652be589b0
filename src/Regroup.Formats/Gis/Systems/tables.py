"""Writes datums.tsv and codes.tsv from the figures in PROJ's database: python3 tables.py /usr/share/proj/proj.db"""
import collections
import math
import pathlib
import re
import sqlite3
import sys

WORST_METRES = 5  # The registry states typical errors, and the largest are about twice these.
# Their shifts are stated better than they are: a grid, or another shift for the same place, is over 10 m away.
DOUBTFUL = {"North American Datum 1927", "Tokyo", "New Zealand Geodetic Datum 1949", "Ain el Abd 1970",
            "Porto Santo 1995", "Reunion 1947", "Kalianpur 1962"}
# They are realisations of the ITRS, so the registry sees no need to list a shift.
GEOCENTRIC = (r"World Geodetic System 1984|(International|European|Australian) Terrestrial Reference|IG[Sb]\d"
              r"|(CR-)?SIRGAS|NAD83 \(|North American Datum of 1983 \(CSRS|China 2000|Geodetic Datum of Malaysia"
              r"|Sistem Referensi Geospasial|Israeli Geodetic Datum|Oman National")
METHODS = {
    9807: "TransverseMercator", 9808: "SouthOriented", 9801: "Lambert", 9802: "Lambert", 9822: "Albers",
    9804: "Mercator", 9805: "Mercator", 1024: "WebMercator", 9820: "Azimuthal", 9809: "Stereographic",
    9810: "Polar", 9829: "Polar", 9812: "Hotine", 9815: "HotineCentre", 1041: "Krovak",
}
TERMS = {
    "Lat": (8801, 8811, 8821), "Lon": (8802, 8812, 8822, 8833), "Parallel": (8823, 8832, 8818),
    "SecondParallel": (8824,), "Scale": (8805, 8815, 8819), "East": (8806, 8816, 8826), "North": (8807, 8817, 8827),
    "Azimuth": (8813, 1036), "Skew": (8814,),
}

database = sqlite3.connect(f"file:{sys.argv[1]}?mode=ro", uri=True)
database.row_factory = sqlite3.Row


def rows(table, where="not deprecated"):
    return database.execute(f"select * from {table} where auth_name = 'EPSG' and {where}").fetchall()


def by_code(table, where="1"):
    return {int(row["code"]): row for row in rows(table, where)}


units, extents, ellipsoids, meridians, conversions = map(
    by_code, ["unit_of_measure", "extent", "ellipsoid", "prime_meridian", "conversion"])
datums, bases = by_code("geodetic_datum", "not deprecated"), by_code("geodetic_crs", "type like 'geographic%'")
areas = {(row["object_table_name"], int(row["object_code"])): extents[int(row["extent_code"])]
         for row in database.execute("select * from usage where object_auth_name = 'EPSG'")}
superseded = {int(row[0]) for row in database.execute("select superseded_code from supersession where "
              "superseded_auth_name = 'EPSG' and same_source_target_crs and replacement_table_name like 'helmert%'")}


def measure(value, unit):
    """In metres, degrees or as a plain ratio."""
    if not value:
        return 0
    if int(unit) == 9110:
        whole, parts = f"{abs(value):.10f}".split(".")
        return math.copysign(int(whole) + int(parts[:2]) / 60 + float(f"{parts[2:4]}.{parts[4:]}") / 3600, value)
    unit = units[int(unit)]
    return value * unit["conv_factor"] * (180 / math.pi if unit["type"] == "angle" else 1)


def text(number, decimals):
    return f"{round(number, decimals) + 0.0:.{decimals}f}".rstrip("0").rstrip(".")


def box(area):
    return [area[side] for side in ("west_lon", "south_lat", "east_lon", "north_lat")]


def datum_of(base):
    return int(bases[int(base)]["datum_code"]) if int(base) in bases else None


def ellipsoid_of(datum):
    shape = ellipsoids[int(datum["ellipsoid_code"])]
    a, b = (measure(shape[axis], shape["uom_code"]) for axis in ("semi_major_axis", "semi_minor_axis"))
    return a, shape["inv_flattening"] or (a / (a - b) if a != b else 0)


def helmert(shift):
    """Metres, seconds of arc that turn the position vector, and parts per million, all about the Earth's centre."""
    sign = -1 if int(shift["method_code"]) in (9607, 9636) else 1
    move = [measure(shift["t" + axis], shift["translation_uom_code"]) for axis in "xyz"]
    turn = [sign * math.radians(measure(shift["r" + axis], shift["rotation_uom_code"])) for axis in "xyz"]
    pivot = [measure(shift["p" + axis], shift["pivot_uom_code"]) for axis in "xyz"]
    scale = measure(shift["scale_difference"], shift["scale_difference_uom_code"])
    move = [move[i] - scale * pivot[i] - turn[i - 2] * pivot[i - 1] + turn[i - 1] * pivot[i - 2] for i in range(3)]
    return move + [math.degrees(angle) * 3600 for angle in turn] + [scale * 1e6]


good = [shift for shift in rows("helmert_transformation_table", "not deprecated and method_code in "
        f"(9603, 9606, 9607, 9636) and accuracy <= {WORST_METRES} order by accuracy, code desc")
        if int(shift["code"]) not in superseded and datum_of(shift["source_crs_code"]) in datums]
level = {code for code, datum in datums.items() if re.match(GEOCENTRIC, datum["name"])}
level |= {datum_of(shift["source_crs_code"]) for shift in good if int(shift["target_crs_code"]) == 4326
          and math.hypot(*helmert(shift)[:3]) < 3
          and abs(ellipsoid_of(datums[datum_of(shift["source_crs_code"])])[0] - 6378137) < 1.5}
shifts = {code: [box(areas["geodetic_datum", code])] for code in level}
for shift in sorted(good, key=lambda shift: int(shift["target_crs_code"]) != 4326):
    code, area = datum_of(shift["source_crs_code"]), areas["helmert_transformation", int(shift["code"])]
    at_sea = "offshore" in area["description"] and "onshore" not in area["description"]
    if code in level or at_sea or datums[code]["name"] in DOUBTFUL or datum_of(shift["target_crs_code"]) not in level:
        continue
    if int(datums[code]["prime_meridian_code"]) == 8901 and box(area) not in [s[:4] for s in shifts.get(code, [])]:
        shifts.setdefault(code, []).append(box(area) + helmert(shift))

# "Monte Mario (Rome)" is Monte Mario, with longitudes counted from elsewhere.
named = {datums[code]["name"]: code for code in shifts}
same = {code: named.get(datum["name"] if int(datum["prime_meridian_code"]) == 8901 else datum["name"].split(" (")[0])
        for code, datum in datums.items()}
spellings = [(code, datum["name"]) for code, datum in datums.items()]
spellings += [(int(row["code"]), row["alt_name"]) for row in rows("alias_name", "table_name = 'geodetic_datum'")]
spellings += [(datum_of(code), base["name"]) for code, base in bases.items() if not base["deprecated"]]
owners, names = collections.defaultdict(set), collections.defaultdict(dict)
for code, name in spellings:
    if code in same:
        key = re.sub(r"^d_|ensemble$|[^a-z0-9+]", "", name.lower())
        owners[key].add(same[code])
        names[same[code]].setdefault(key, name)

here = pathlib.Path(__file__).parent
with open(here / "datums.tsv", "w", encoding="utf-8") as out:
    out.write("# Made by tables.py. Code, names, radius and inverse flattening, and each area with its shift.\n")
    for code in sorted(shifts):
        known = [name for key, name in names[code].items() if len(owners[key]) == 1 or name == datums[code]["name"]]
        figures = [" ".join(text(figure, 4) for figure in part) for part in [ellipsoid_of(datums[code])] + shifts[code]]
        print(code, "|".join(known), *figures, sep="\t", file=out)

grids = collections.defaultdict(list)
for code, base in bases.items():
    axes = rows("axis", f"coordinate_system_code = {base['coordinate_system_code']}")
    if datum_of(code) in shifts and not base["deprecated"] and int(axes[0]["uom_code"] or 0) == 9122:
        grids["Degrees", ""].append(f"{code}:{datum_of(code)}")
for system in rows("projected_crs"):
    conversion, datum = conversions[int(system["conversion_code"])], datum_of(system["geodetic_crs_code"])
    method, axes = METHODS.get(int(conversion["method_code"])), rows(
        "axis", f"coordinate_system_code = {system['coordinate_system_code']}")
    west, south, east, north = box(areas["projected_crs", int(system["code"])])
    # The grids of single counties and mines are legion, and hardly ever named by their code alone.
    is_local = (east - west) % 360 * (north - south) < 1.5 and "SPCS" not in conversion["name"] and (
        bases[int(system["geodetic_crs_code"])]["name"].startswith(("NAD83", "GDA")))
    is_turned = method not in ("Polar", "SouthOriented") and {"west", "south"} & {axis["orientation"] for axis in axes}
    if not method or not same.get(datum) or is_local or is_turned:
        continue
    given = {int(conversion[f"param{i}_code"]): measure(conversion[f"param{i}_value"], conversion[f"param{i}_uom_code"])
             for i in range(1, 8) if conversion[f"param{i}_code"]}
    terms = {term: given[code] for term, codes in TERMS.items() for code in codes if code in given}
    meridian = meridians[int(datums[datum]["prime_meridian_code"])]
    terms["Lon"] += measure(meridian["longitude"], meridian["uom_code"])
    figures = " ".join(f"{term}={text(value, 2 if term in ('East', 'North') else 9)}"
                       for term, value in terms.items() if value or "Parallel" in term)
    unit = measure(1, axes[0]["uom_code"])
    grids[method, figures].append(f"{system['code']}:{same[datum]}" + ("" if unit == 1 else f":{text(unit, 10)}"))
with open(here / "codes.tsv", "w", encoding="utf-8") as out:
    out.write("# Made by tables.py. Method, terms, and each system as code:datum or code:datum:metres in its unit.\n")
    for (method, figures), codes in sorted(grids.items()):
        print(method, figures, " ".join(codes), sep="\t", file=out)
