"""Writes the Maps package's table of coordinate systems from PROJ's copy of the EPSG dataset.

    python3 .ci/epsg/table.py /usr/share/proj/proj.db > src/Microtube.Hydraulics.Maps/Systems/epsg.txt
"""

import re
import sqlite3
import sys

database = sqlite3.connect(sys.argv[1])

# GRS 80, WGS 84 and CGCS2000, which agree to 0.1 mm.
MODERN_ELLIPSOIDS = "(7019, 7030, 1024)"
GREENWICH = 8901
TRANSVERSE_MERCATOR = 9807
SEXAGESIMAL = 9110
DEGREES = (9102, 9122)
METRE_AND_FEET = {9001: "m", 9002: "ft", 9003: "us-ft"}
MOST_SHIFT_M = 5


def rows(sql, *arguments):
    return database.execute(sql, arguments).fetchall()


def factor(unit):
    return rows("select conv_factor from unit_of_measure where auth_name = 'EPSG' and code = ?", unit)[0][0]


def degrees(value, unit):
    if unit in DEGREES:
        return value
    if unit != SEXAGESIMAL:
        raise ValueError(f"unknown unit of angle {unit}")
    whole, digits = f"{abs(value):.10f}".split(".")
    size = int(whole) + int(digits[:2]) / 60 + float(f"{digits[2:4]}.{digits[4:]}") / 3600
    return -size if value < 0 else size


def axes(system):
    return rows(
        "select orientation, uom_code from axis where coordinate_system_auth_name = 'EPSG'"
        " and coordinate_system_code = ? order by coordinate_system_order",
        system,
    )


def key(name):
    return re.sub("[^a-z0-9]", "", re.sub("^d_", "", name.lower()))


datum_of = dict(
    rows(
        "select g.code, d.code from geodetic_crs g join geodetic_datum d on d.code = g.datum_code"
        " where g.auth_name = 'EPSG' and d.auth_name = 'EPSG'"
        f" and d.ellipsoid_code in {MODERN_ELLIPSOIDS} and d.prime_meridian_code = {GREENWICH}"
    )
)

# A datum on a modern ellipsoid is shifted if every published way between it and another such datum is long.
least_shift = {}
for source, target, shift in rows(
    "select source_crs_code, target_crs_code, abs(tx) + abs(ty) + abs(tz) from helmert_transformation"
    " where auth_name = 'EPSG' and translation_uom_code = 9001 and not deprecated"
):
    if source in datum_of and target in datum_of:
        for datum in datum_of[source], datum_of[target]:
            least_shift[datum] = min(shift, least_shift.get(datum, shift))
shifted = {datum for datum, shift in least_shift.items() if shift > MOST_SHIFT_M}
taken = {system for system, datum in datum_of.items() if datum not in shifted}

version = rows("select value from metadata where key = 'EPSG.VERSION'")[0][0]
print(f"# Derived from the EPSG Geodetic Parameter Dataset {version}, which IOGP owns, by .ci/epsg/table.py.")
print("# Its terms of use are at https://epsg.org/terms-of-use.html. Angles are turned into decimal degrees.")

print("# degrees CODE")
for code, system in rows(
    "select code, coordinate_system_code from geodetic_crs"
    " where auth_name = 'EPSG' and type like 'geographic%' order by code"
):
    if code in taken and axes(system)[0][1] in DEGREES:
        print("degrees", code)

print("# datum CODE")
for datum in sorted(set(datum_of.values()) - shifted):
    print("datum", datum)

print("# shifted NAME, for a datum that has a modern ellipsoid and yet lies apart from WGS 84")
names = set()
for datum in shifted:
    names.update(rows("select name from geodetic_datum where auth_name = 'EPSG' and code = ?", datum))
    names.update(rows("select alt_name from alias_name where table_name = 'geodetic_datum' and code = ?", datum))
for name in sorted({key(name) for (name,) in names}):
    print("shifted", name)

print("# height CODE UNIT")
for code, system in rows("select code, coordinate_system_code from vertical_crs where auth_name = 'EPSG' order by code"):
    [(orientation, unit)] = axes(system)
    if orientation == "up" and unit in METRE_AND_FEET:
        print("height", code, METRE_AND_FEET[unit])

# A withdrawn code mostly had a wrong parameter, and programs differ on whether to correct it.
print("# mercator CODE UNIT LATITUDE MERIDIAN SCALE FALSE_EASTING_M FALSE_NORTHING_M")
parameters = ", ".join(f"c.param{n}_code, c.param{n}_value, c.param{n}_uom_code" for n in range(1, 6))
for code, base, system, *flat in rows(
    f"select p.code, p.geodetic_crs_code, p.coordinate_system_code, {parameters}"
    " from projected_crs p join conversion c on c.code = p.conversion_code"
    f" where p.auth_name = 'EPSG' and c.auth_name = 'EPSG' and c.method_code = {TRANSVERSE_MERCATOR}"
    " and not p.deprecated order by p.code"
):
    level = axes(system)[:2]
    unit = level[0][1]
    if base not in taken or unit not in METRE_AND_FEET or {axis[0] for axis in level} != {"east", "north"}:
        continue
    given = {flat[at]: (flat[at + 1], flat[at + 2]) for at in range(0, len(flat), 3)}
    angles = [degrees(*given[parameter]) for parameter in (8801, 8802)]
    others = [given[parameter][0] * factor(given[parameter][1]) for parameter in (8805, 8806, 8807)]
    print("mercator", code, METRE_AND_FEET[unit], *(f"{number:.13g}" for number in angles + others))
