"""Prints projected EPSG systems as JSON, each with its WKT and with points across its area, as PROJ projects them.

Usage: proj_points.py COUNT, for a seeded sample that also has one system of each method; or proj_points.py all.
"""
import json
import math
import random
import sys

from pyproj import CRS, Transformer, get_codes
from pyproj.aoi import AreaOfUse

PLACES = ((0.5, 0.5), (0.02, 0.02), (0.98, 0.98), (0.98, 0.02), (0.02, 0.98))


def area_of(crs: CRS) -> AreaOfUse:
    """A few withdrawn zones have no area, and get one beside their meridian."""
    if crs.area_of_use.west >= -180:
        return crs.area_of_use
    meridian = next(given.value for given in crs.coordinate_operation.params if given.code == '8802')
    return AreaOfUse(meridian - 3, -10, meridian + 3, 10)


def points_of(crs: CRS) -> list:
    """Latitude, longitude from Greenwich, easting and northing."""
    base, area = crs.geodetic_crs, area_of(crs)
    project = Transformer.from_crs(base, crs, always_xy=True).transform
    meridian = math.degrees(base.prime_meridian.longitude * base.prime_meridian.unit_conversion_factor)
    unit = math.degrees(base.axis_info[0].unit_conversion_factor)
    width = (area.east - area.west) % 360 or 360
    is_southing_first = [axis.direction for axis in crs.axis_info[:2]] == ['south', 'west']
    points = []
    for east, north in PLACES:
        longitude = (area.west + width * east + 180) % 360 - 180
        latitude = area.south + (area.north - area.south) * north
        grid = project((longitude - meridian) / unit, latitude / unit)
        if math.isfinite(grid[0]):
            points.append([latitude, longitude, *(reversed(grid) if is_southing_first else grid)])
    return points


def entry_of(code: int, crs: CRS) -> dict:
    try:
        points = points_of(crs)
    except Exception:  # PROJ lacks a few of EPSG's methods too.
        points = []
    return {
        'code': code,
        'method': crs.coordinate_operation.method_name,
        'unit': crs.axis_info[0].unit_conversion_factor,
        'wkt': crs.to_wkt('WKT2_2019'),
        'points': points,
    }


codes = sorted(map(int, get_codes('EPSG', 'PROJECTED_CRS', allow_deprecated=True)))
systems = {code: crs for code in codes if not (crs := CRS.from_epsg(code)).is_compound}
chosen = list(systems)
if sys.argv[1] != 'all':
    by_method = {crs.coordinate_operation.method_name: code for code, crs in systems.items()}
    chosen = random.Random(2000).sample(chosen, int(sys.argv[1]))
    chosen += [code for code in by_method.values() if code not in chosen]
json.dump([entry_of(code, systems[code]) for code in chosen], sys.stdout)
